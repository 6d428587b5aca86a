// The surface through sections that correspond span for span.
#include "hull/faceted.hpp"
#include "hull/run_along.hpp"
#include "hull/skin.hpp"
#include "hull/strip.hpp"
#include "hullvar/core/error.hpp"
#include "hullvar/hull/surface.hpp"

namespace hullvar {
namespace {

/// How much of a break a leap in height makes. A whole one would leave a crease at both stations.
constexpr double greatest_leap = 0.6;

class Lofter {
public:
    explicit Lofter(const std::vector<Section>& sections) {
        for (const Section& section : sections) {
            x_.push_back(section.x);
            columns_.push_back(column_of(section.spans));
            for (const Span& span : section.spans) {
                for (const Yz end : {span.p[0], span.p[3]}) {
                    room_.add({section.x, end.y, end.z});
                }
                room_.y.add(range(breadths(span)).high);
                room_.z.add(range(heights(span)).low);
                room_.z.add(range(heights(span)).high);
            }
        }
        for (std::size_t i = 1; i < x_.size(); ++i) {
            steps_.push_back(x_[i] - x_[i - 1] < step_length * room_.x.length() ? 1 : 0);
            nets_.push_back({columns_[i - 1], columns_[i - 1], columns_[i], columns_[i]});
        }
        if (is_faceted(sections)) {
            steps_.assign(steps_.size(), 1);
        }
    }

    std::vector<Surface::Bay> run() {
        const std::size_t count = columns_[0].size();
        for (std::size_t knot = 0; knot < count; knot += 3) {
            run_point(knot, knot);
        }
        for (Net& net : nets_) {
            untangle(net, 1);
            untangle(net, 2);
        }
        for (std::size_t knot = 0; knot + 1 < count; knot += 3) {
            run_point(knot + 1, knot);
            run_point(knot + 2, knot + 3);
        }
        std::vector<Surface::Bay> bays;
        for (std::size_t i = 0; i < nets_.size(); ++i) {
            finish(nets_[i]);
            add_bays(bays, nets_[i], {x_[i], x_[i + 1]});
        }
        return bays;
    }

private:
    /// For each bay, from 0 to 1, how far a row leaps in height there, as it does at a steep stem
    /// or a break of deck. A leap says little of the hull's slope on either side of it.
    std::vector<double> jumps_of(std::size_t knot) const {
        const auto rise = [&](std::size_t i) {
            return std::abs(columns_[i + 1][knot].z - columns_[i][knot].z);
        };
        std::vector<double> jumps = steps_;
        for (std::size_t i = 0; i < jumps.size(); ++i) {
            double expected = rise(i);
            for (const std::size_t k : {i - 1, i + 1}) {
                if (k < jumps.size() && steps_[k] == 0) {
                    const double scale = (x_[i + 1] - x_[i]) / (x_[k + 1] - x_[k]);
                    expected = std::min(expected, 3 * scale * rise(k));
                }
            }
            const double leap = (rise(i) - expected) / room_.z.length();
            jumps[i] =
                std::max(jumps[i], greatest_leap * std::clamp((leap - 0.04) / 0.08, 0.0, 1.0));
        }
        return jumps;
    }

    /// Fills the inner columns for one control point. One that sets a tangent is carried along
    /// with its knot, and only their difference is interpolated.
    void run_point(std::size_t point, std::size_t knot) {
        std::vector<double> y;
        std::vector<double> z;
        for (const std::vector<Yz>& column : columns_) {
            const Yz value = point == knot ? column[point] : column[point] - column[knot];
            y.push_back(value.y);
            z.push_back(value.z);
        }
        const std::vector<double> jumps = jumps_of(knot);
        // A waterline meets the centreplane at an angle, and does not fair into it.
        std::vector<double> breaks = jumps;
        for (std::size_t i = 0; i < breaks.size(); ++i) {
            breaks[i] = columns_[i][point].y == 0 && columns_[i + 1][point].y == 0 ? 1 : breaks[i];
        }
        constexpr Interval anywhere{-1e300, 1e300};
        const auto ys = run_along(x_, y, breaks, point == knot ? room_.y : anywhere);
        const auto zs = run_along(x_, z, jumps, point == knot ? room_.z : anywhere);
        for (std::size_t i = 0; i < nets_.size(); ++i) {
            for (const std::size_t c : {1, 2}) {
                const Yz value{ys[i].p[c], zs[i].p[c]};
                nets_[i][c][point] = point == knot ? value : nets_[i][c][knot] + value;
            }
        }
    }

    /// Rows that are close together may get slopes that carry one past the other, or well to one
    /// side of it. Such pairs are drawn back toward a straight blend of the two stations, but for
    /// knuckles and the profile.
    static void untangle(Net& net, std::size_t c) {
        std::vector<Yz>& column = net[c];
        const auto freedom = [&](std::size_t k) {
            const auto sharp = [k](const std::vector<Yz>& end) {
                return std::abs(turn(end[k] - end[k - 1], end[k + 1] - end[k])) > least_corner;
            };
            const bool held = k == 0 || k + 1 == column.size() || net[0][k].y + net[3][k].y == 0 ||
                              (sharp(net[0]) && sharp(net[3]));
            return held ? 0.0 : 1.0;
        };
        bool tangled = true;
        for (int sweep = 0; tangled && sweep < 200; ++sweep) {
            tangled = false;
            for (std::size_t k = 3; k < column.size(); k += 3) {
                const Yz straight =
                    mix(net[0][k] - net[0][k - 3], net[3][k] - net[3][k - 3], c / 3.0);
                const double length = norm(straight);
                const Yz along = normalized(straight);
                const Yz aside{-along.z, along.y};
                const Yz chord = column[k] - column[k - 3];
                const double forward = std::max(0.0, dot(chord, along));
                const double leeway = 0.3 * std::max(forward, 0.3 * length);
                const Yz change = forward * along +
                                  std::clamp(dot(chord, aside), -leeway, leeway) * aside - chord;
                const double shares =
                    norm(change) > 0.02 * length ? freedom(k - 3) + freedom(k) : 0;
                if (shares > 0) {
                    column[k - 3] = column[k - 3] - (freedom(k - 3) / shares) * change;
                    column[k] = column[k] + (freedom(k) / shares) * change;
                    tangled = tangled || length > 0;
                }
            }
        }
    }

    /// Two tangents that are in line at both stations drift apart between them when their lengths
    /// change at different rates. This lines them up again at the bay's third points.
    static void align_tangents(Net& net, std::size_t knot) {
        Span before;
        Span after;
        for (std::size_t c = 0; c < 4; ++c) {
            before.p[c] = net[c][knot] - net[c][knot - 1];
            after.p[c] = net[c][knot + 1] - net[c][knot];
        }
        const auto kink = [&](double t) { return std::abs(turn(before.at(t), after.at(t))); };
        if (std::max(kink(0), kink(1)) > least_corner || kink(1.0 / 3) + kink(2.0 / 3) < 1e-6) {
            return;
        }
        const auto aligned_at = [&](const Span& side, double t) {
            return norm(side.at(t)) * normalized(before.at(t) + after.at(t));
        };
        for (const auto& [side, point] :
             {std::pair{before, knot - 1}, std::pair{after, knot + 1}}) {
            const Span aligned = Span::through(side.p[0], aligned_at(side, 1.0 / 3),
                                               aligned_at(side, 2.0 / 3), side.p[3]);
            for (const std::size_t c : {1, 2}) {
                net[c][point] = net[c][knot] + (point > knot ? 1.0 : -1.0) * aligned.p[c];
            }
        }
    }

    void finish(Net& net) const {
        const std::size_t count = net[0].size();
        for (std::size_t knot = 3; knot + 1 < count; knot += 3) {
            align_tangents(net, knot);
        }
        for (const std::size_t c : {1, 2}) {
            for (std::size_t i = 0; i < count; ++i) {
                Yz& point = net[c][i];
                const bool on_centre = net[0][i].y == 0 && net[3][i].y == 0;
                // The stations' own control points may lie outside the room; their curves do not.
                const double widest = std::max({room_.y.high, net[0][i].y, net[3][i].y});
                point = {on_centre ? 0 : std::clamp(point.y, 0.0, widest),
                         std::clamp(point.z, room_.z.low, room_.z.high)};
            }
            // A patch with no width at either station has none between them.
            for (std::size_t row = 0; 3 * row + 1 < count; ++row) {
                if (is_point(span_of(net[0], row)) && is_point(span_of(net[3], row))) {
                    std::fill_n(net[c].begin() + 3 * row + 1, 3, net[c][3 * row]);
                }
            }
            // One hull of a catamaran ends where it began.
            if (net[0].front() == net[0].back() && net[3].front() == net[3].back()) {
                net[c].back() = net[c].front();
            }
        }
    }

    void add_bays(std::vector<Surface::Bay>& bays, const Net& net, Interval x) const {
        const double share = x.length() / room_.x.length();
        const double tolerance = parallel_tolerance(share, room_.y.high);
        const Strip::Parallel parallel{Strip::parallel_height(net, tolerance), tolerance};
        const int count = static_cast<int>(share / longest_bay) + 1;
        const auto line = Cubic<double>::line(x.low, x.high);
        for (int k = 0; k < count; ++k) {
            const double from = static_cast<double>(k) / count;
            const double to = static_cast<double>(k + 1) / count;
            bays.push_back(
                {line.part(from, to), std::make_shared<Strip>(part_of(net, from, to), parallel)});
        }
    }

    std::vector<double> x_;
    std::vector<std::vector<Yz>> columns_;
    std::vector<double> steps_;
    std::vector<Net> nets_;
    Box room_;
};

}  // namespace

std::shared_ptr<const Surface> loft(const std::vector<Section>& sections) {
    const auto misfit = [](const Section& a, const Section& b) {
        return !(a.x <= b.x) || a.spans.size() != b.spans.size() || a.deck != b.deck;
    };
    if (sections.size() < 2 || sections[0].spans.empty() ||
        sections.front().x == sections.back().x ||
        std::adjacent_find(sections.begin(), sections.end(), misfit) != sections.end()) {
        throw InputError("Lofting needs two or more sections, in order, with matching spans.");
    }
    return std::make_shared<Surface>(Lofter(sections).run(), sections[0].deck);
}

}  // namespace hullvar
