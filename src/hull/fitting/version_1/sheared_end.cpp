// A shear tilts the stations of a surface, so that end of it is cut anew by transverse planes. The
// rows stay the same; where a plane passes the stem, those that have ended gather on the stem.
#include "hull/fitting/version_1/sheared_end.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "hull/strip.hpp"
#include "hullvar/core/error.hpp"
#include "hullvar/core/text.hpp"

namespace hullvar::version_1 {
namespace {

/// The bays of one end, in outward order. Its x is measured outward too: aft, it is −x.
class ShearedEnd {
public:
    ShearedEnd(std::span<const Surface::Bay> bays, const ShearMap& map, double length)
        : map_(map), sign_(map.fore ? 1 : -1), length_(length) {
        for (const Surface::Bay& bay : bays) {
            xs_.push_back(bay.x);
            nets_.push_back(bay.strip->net());
            if (!map.fore) {
                const auto [a, b, c, d] = bay.x.p;
                xs_.back() = {{-d, -c, -b, -a}};
                std::ranges::reverse(nets_.back());
            }
        }
        if (!map.fore) {
            std::ranges::reverse(xs_);
            std::ranges::reverse(nets_);
        }
        for (std::size_t row = 0; 3 * row + 1 < nets_[0][0].size(); ++row) {
            add_row(row);
        }
    }

    std::vector<Surface::Bay> bays(double tolerance) const {
        const std::vector<double> stations = new_stations();
        std::vector<Surface::Bay> result;
        std::vector<Yz> inner = nets_[0][0];
        for (std::size_t i = 1; i < stations.size(); ++i) {
            Net net = net_between(inner, stations[i - 1], stations[i]);
            inner = net[3];
            if (!map_.fore) {
                std::ranges::reverse(net);
            }
            const auto [aft, fore] = std::minmax({sign_ * stations[i - 1], sign_ * stations[i]});
            result.push_back(
                {Cubic<double>::line(aft, fore),
                 std::make_shared<Strip>(std::move(net), Strip::Parallel{-HUGE_VAL, tolerance})});
        }
        if (!map_.fore) {
            std::ranges::reverse(result);
        }
        return result;
    }

private:
    struct Row {
        std::size_t bays = 0;            ///< How many it runs through before it has no breadth.
        std::array<double, 2> last_x{};  ///< Where its two edges end, after the shear.
        bool closes = false;             ///< It ends on the centreplane, and not at a transom.

        double first_end() const { return std::min(last_x[0], last_x[1]); }
        double last_end() const { return std::max(last_x[0], last_x[1]); }
    };

    double rounding() const { return 1e-9 * length_; }
    double moved(double x, double z) const { return x + sign_ * map_.shift(sign_ * x, z); }

    Span track(std::size_t bay, std::size_t row, double v) const {
        const Net& net = nets_[bay];
        return {{span_of(net[0], row).at(v), span_of(net[1], row).at(v), span_of(net[2], row).at(v),
                 span_of(net[3], row).at(v)}};
    }

    double end_of(std::size_t bay, std::size_t row, double v) const {
        return moved(xs_[bay].p[3], span_of(nets_[bay][3], row).at(v).z);
    }

    void add_row(std::size_t row) {
        Row& added = rows_.emplace_back(Row{0, {-HUGE_VAL, -HUGE_VAL}});
        for (std::size_t bay = 0; bay < nets_.size(); ++bay) {
            if (std::ranges::any_of(nets_[bay], [&](const std::vector<Yz>& column) {
                    return !on_centreplane(span_of(column, row));
                })) {
                added = {bay + 1,
                         {end_of(bay, row, 0), end_of(bay, row, 1)},
                         on_centreplane(span_of(nets_[bay][3], row))};
                check_order(bay, row);
            }
        }
    }

    void check_order(std::size_t bay, std::size_t row) const {
        if (xs_[bay].p[3] - xs_[bay].p[0] < 1e-4 * length_) {
            return;
        }
        const Span line = track(bay, row, 0);
        double farthest = -HUGE_VAL;
        for (const double u : {0.0, 0.25, 0.5, 0.75, 1.0}) {
            const double x = moved(xs_[bay].at(u), line.at(u).z);
            if (x < farthest - 1e-3 * length_) {
                throw NoSolution(fmt::format(
                    "The {} would lean past the vertical {} m above the baseline, where it is "
                    "steep "
                    "already. Move it less, or move the points above and below with it.",
                    map_.fore ? "stem" : "stern", short_text(line.at(u).z, 1)));
            }
            farthest = std::max(farthest, x);
        }
    }

    /// Where a function that is `below` zero at 0 and `above` at 1 passes zero (the Illinois rule).
    template <class Function>
    double root(Function function, double below, double above) const {
        double low = 0;
        double high = 1;
        double t = 1;
        for (int side = 0, count = 0; count < 40 && above > below; ++count) {
            t = mix(low, high, std::clamp(below / (below - above), 0.0, 1.0));
            const double value = function(t);
            if (std::abs(value) < rounding() || high - low < 1e-12) {
                break;
            }
            const int now = value < 0 ? -1 : 1;
            (now < 0 ? low : high) = t;
            (now < 0 ? below : above) = value;
            (now < 0 ? above : below) *= now == side ? 0.5 : 1;
            side = now;
        }
        return t;
    }

    /// The point of the line at `v` in a row that the shear brings to `x`.
    Yz point_at(std::size_t row, double v, double x) const {
        std::size_t bay = 0;
        double beyond = end_of(0, row, v) - x;
        while (beyond < -rounding() && bay + 1 < rows_[row].bays) {
            beyond = end_of(++bay, row, v) - x;
        }
        const Span line = track(bay, row, v);
        if (beyond <= rounding()) {
            return line.p[3];
        }
        const auto excess = [&](double u) { return moved(xs_[bay].at(u), line.at(u).z) - x; };
        return line.at(root(excess, std::min(0.0, excess(0)), beyond));
    }

    /// The part of a row that reaches `x`, as one cubic.
    Span span_at(std::size_t row, double x) const {
        const Row& ends = rows_[row];
        Interval part{0, 1};
        if (ends.first_end() < x - rounding()) {
            const double sense = ends.last_x[0] < ends.last_x[1] ? 1 : -1;
            const auto excess = [&](double v) {
                return sense * (end_of(ends.bays - 1, row, v) - x);
            };
            (sense > 0 ? part.low : part.high) = root(excess, excess(0), excess(1));
        }
        const auto at = [&](double t) { return point_at(row, mix(part.low, part.high, t), x); };
        const Yz first = at(0);
        const Yz last = at(1);
        return norm(last - first) < rounding()
                   ? Span::line(first, first)
                   : Span::through(first, at(1.0 / 3), at(2.0 / 3), last);
    }

    std::vector<Yz> column_at(double x) const {
        std::vector<Yz> column(nets_[0][0].size());
        std::size_t first_ended = 0;
        for (std::size_t row = 0; row <= rows_.size(); ++row) {
            if (row < rows_.size()) {
                if (rows_[row].last_end() < x - rounding()) {
                    continue;
                }
                Span span = span_at(row, x);
                if (rows_[row].closes && rows_[row].last_end() < x + rounding()) {
                    for (Yz& point : span.p) {
                        point.y = 0;
                    }
                }
                const bool joined = row > 0 && first_ended == row;
                for (std::size_t k = joined ? 1 : 0; k < 4; ++k) {
                    // A row with no width stays so, whatever rounding does.
                    const Yz point = joined && is_point(span) ? column[3 * row] : span.p[k];
                    column[3 * row + k] = {point.y < rounding() ? 0 : point.y, point.z};
                }
            }
            gather(column, first_ended, row);
            first_ended = row + 1;
        }
        return column;
    }

    /// The rows from `first` up to `end` have ended. The one that ended first spans the gap between
    /// a bulb and the stem above it; the others shrink to the point where their neighbour ends.
    void gather(std::vector<Yz>& column, std::size_t first, std::size_t end) const {
        if (first == end) {
            return;
        }
        const Yz below = column[first > 0 ? 3 * first : 3 * end];
        const Yz above = column[end < rows_.size() ? 3 * end : 3 * first];
        const std::size_t gap = std::ranges::min_element(rows_.begin() + first, rows_.begin() + end,
                                                         {}, &Row::last_end) -
                                rows_.begin();
        std::fill(column.begin() + 3 * first, column.begin() + 3 * gap, below);
        std::ranges::copy(Span::line(below, above).p, column.begin() + 3 * gap);
        std::fill(column.begin() + 3 * gap + 3, column.begin() + 3 * end + 1, above);
    }

    Net net_between(const std::vector<Yz>& inner, double from, double to) const {
        Net net{inner, column_at(mix(from, to, 1.0 / 3)), column_at(mix(from, to, 2.0 / 3)),
                column_at(to)};
        for (std::size_t i = 0; i < inner.size(); ++i) {
            // A row that ends in this bay is ruled, as its points do not follow one smooth line.
            const bool whole =
                rows_[std::min(i / 3, rows_.size() - 1)].first_end() > to - rounding() ||
                (i > 0 && rows_[(i - 1) / 3].first_end() > to - rounding());
            const Span line = whole ? Span::through(net[0][i], net[1][i], net[2][i], net[3][i])
                                    : Span::line(net[0][i], net[3][i]);
            const bool on_centre = line.p[0].y == 0 && line.p[3].y == 0;
            for (const std::size_t c : {1, 2}) {
                net[c][i] = {on_centre ? 0 : std::max(0.0, line.p[c].y), line.p[c].z};
            }
        }
        return net;
    }

    std::vector<double> new_stations() const {
        std::vector<double> stations{xs_[0].p[0]};
        const auto add = [&](double x, double clearance) {
            if (std::isfinite(x) && std::ranges::none_of(stations, [&](double other) {
                    return std::abs(other - x) <= clearance * length_;
                })) {
                stations.push_back(x);
            }
        };
        const double tip = std::ranges::max(rows_, {}, &Row::last_end).last_end();
        add(tip, 0);
        // A bulb or a boss must end at a station, or its last bay would reach across to the hull.
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            const double end = rows_[row].last_end();
            if ((row == 0 || end > rows_[row - 1].last_end()) &&
                (row + 1 == rows_.size() || end >= rows_[row + 1].last_end())) {
                add(end, 5e-10);
            }
        }
        // Then the other corners of the new outline: where a bulb or a post ends, or turns back.
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            const auto [low, high] = rows_[row].last_x;
            const Row& next = rows_[std::min(row + 1, rows_.size() - 1)];
            if (rows_[row].bays != next.bays || row == 0 || row + 1 == rows_.size() ||
                (high - low) * (next.last_x[1] - next.last_x[0]) <= 0) {
                add(high, 1e-8);
                add(low, row == 0 ? 1e-8 : 1e-3);
                add(next.last_x[0], 1e-8);
            }
        }
        // Between stations the outline is straight, so the bottom of a hollow needs close ones.
        for (std::size_t row = 1; row + 1 < rows_.size(); ++row) {
            const double end = rows_[row].first_end();
            if (end <= rows_[row - 1].first_end() && end < rows_[row + 1].first_end()) {
                for (const double beyond : {1e-4, 3e-4, 7e-4}) {
                    add(std::min(tip, end + beyond * length_), beyond / 3);
                }
            }
        }
        for (const Row& row : rows_) {
            const int count =
                row.bays > 0 ? (row.last_end() - row.first_end()) / (2e-3 * length_) : 0;
            for (int i = 0; i <= count && row.last_end() > row.first_end() + rounding(); ++i) {
                add(mix(row.first_end(), row.last_end(), i / (count + 1.0)), 1.5e-3);
            }
        }
        // Then the old stations, from where their least and their most shifted points now are.
        for (std::size_t bay = 0; bay < nets_.size(); ++bay) {
            Interval range;
            for (std::size_t row = 0; row < rows_.size(); ++row) {
                if (rows_[row].bays > bay) {
                    range.add(end_of(bay, row, 0));
                }
            }
            const bool step = xs_[bay].p[3] - xs_[bay].p[0] < 1e-4 * length_;
            for (const double x : {range.low, range.high}) {
                add(std::min(tip, x + (step ? 1e-4 * length_ : 0)), step ? 5e-5 : 5e-4);
            }
        }
        std::ranges::sort(stations);
        return stations;
    }

    const ShearMap& map_;
    double sign_;
    double length_;  ///< Of the hull.
    std::vector<Cubic<double>> xs_;
    std::vector<Net> nets_;
    std::vector<Row> rows_;
};

}  // namespace

std::vector<Surface::Bay> sheared_end(std::span<const Surface::Bay> bays, const ShearMap& map,
                                      double length) {
    return ShearedEnd(bays, map, length).bays(bays.front().strip->parallel().tolerance);
}

}  // namespace hullvar::version_1
