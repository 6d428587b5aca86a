// What lies under a water plane: Green's theorem on sections, and Gauss quadrature along the ship.
#include "hull/strip.hpp"
#include "hullvar/core/error.hpp"
#include "hullvar/hull/surface.hpp"

namespace hullvar {
namespace {

/// A water plane as each section sees it.
class Waterlines {
public:
    explicit Waterlines(const Plane& water)
        : water_(water), stretch_(1 / norm(Yz{water.normal.y, water.normal.z})) {
        if (!(stretch_ < 1e6)) {
            throw NoSolution("The hull cannot be measured while it stands on end.");
        }
    }

    Yz up() const { return stretch_ * Yz{water_.normal.y, water_.normal.z}; }
    double level(double x) const { return stretch_ * (water_.offset - water_.normal.x * x); }

    WetSection wet(const Strip& strip, std::size_t node, double x) const {
        return water_.normal == Vec3{0, 0, 1} ? strip.upright(node, level(x))
                                              : strip.immersed(node, up(), level(x));
    }

    WetSection wet(const Surface::Bay& bay, double t) const {
        return Slice(bay.strip->column(t)).immersed(up(), level(bay.x.at(t)));
    }

    /// Adds a section that stands for `length` metres of the ship.
    void add(Immersion& sum, const WetSection& section, double x, double length) const {
        sum.volume += length * section.area;
        sum.volume_moment =
            sum.volume_moment + length * Vec3{x * section.area, section.moment.y, section.moment.z};

        // The waterline's points are foot + s · along.
        const Yz foot = level(x) * up();
        const Yz along{up().z, -up().y};
        const double b = length * stretch_ * section.breadth;
        const double m = length * stretch_ * section.first;
        const double i = length * stretch_ * section.second;
        const Yz first = b * foot + m * along;
        const auto product = [&](double f1, double a1, double f2, double a2) {
            return b * f1 * f2 + m * (f1 * a2 + a1 * f2) + i * a1 * a2;
        };
        sum.waterplane_area += b;
        sum.waterplane_moment = sum.waterplane_moment + Vec3{b * x, first.y, first.z};
        sum.waterplane_squares =
            sum.waterplane_squares + Vec3{b * x * x, product(foot.y, along.y, foot.y, along.y),
                                          product(foot.z, along.z, foot.z, along.z)};
        sum.waterplane_products =
            sum.waterplane_products +
            Vec3{product(foot.y, along.y, foot.z, along.z), x * first.z, x * first.y};
    }

    /// Calls `visit` with the bay, or with each piece of it between jumps.
    template <class Visit>
    void for_each_piece(const Surface::Bay& bay, Visit visit) const {
        std::vector<double> stops = jumps(bay);
        if (stops.empty()) {
            visit(bay);
            return;
        }
        stops.push_back(1);
        double from = 0;
        for (const double to : stops) {
            visit(Surface::Bay{bay.x.part(from, to), bay.strip->part(from, to)});
            from = to;
        }
    }

private:
    /// Where a flat bottom leaves the water, or a deck enters it, all across at once. The
    /// waterline's breadth jumps there, so quadrature must stop and start again.
    std::vector<double> jumps(const Surface::Bay& bay) const {
        std::vector<double> places;
        const std::size_t last = 3 * bay.strip->rows();
        for (const std::size_t centre : {std::size_t{0}, last}) {
            const Span track = bay.strip->track(centre);
            const Cubic<double> height = height_of(bay, track);
            for (const double t : crossings(height)) {
                const Yz flat = bay.strip->track(centre == 0 ? 3 : last - 3).at(t) - track.at(t);
                const bool wide = std::abs(flat.y) > 0.02 * bay.strip->extent().y.high;
                const double rise =
                    std::abs(water_.normal.y * flat.y) + std::abs(water_.normal.z * flat.z);
                if (wide && rise < 0.5 * std::abs(height.derivative(t))) {
                    places.push_back(t);
                }
            }
        }
        if (water_.normal.y == 0) {
            add_side_flats(bay, places);
        }
        std::sort(places.begin(), places.end());
        return places;
    }

    /// The same for a flat that does not reach the centreline, such as the floor beside a skeg.
    void add_side_flats(const Surface::Bay& bay, std::vector<double>& places) const {
        const Strip& strip = *bay.strip;
        const auto [low, high] = std::minmax({level(bay.x.p[0]), level(bay.x.p[3])});
        for (std::size_t row = 1; row + 1 < strip.rows(); ++row) {
            const Interval z = strip.box(row).z;
            if (z.low > high || z.high < low) {
                continue;
            }
            const Yz flat = strip.track(3 * row + 3).p[0] - strip.track(3 * row).p[0];
            if (std::abs(flat.z) > 0.002 * std::abs(flat.y) ||
                std::abs(flat.y) < 0.02 * strip.extent().y.high) {
                continue;
            }
            for (const double t : crossings(height_of(bay, strip.track(3 * row)))) {
                if (std::ranges::none_of(places,
                                         [t](double at) { return std::abs(at - t) < 0.01; })) {
                    places.push_back(t);
                }
            }
        }
    }

    Cubic<double> height_of(const Surface::Bay& bay, const Span& track) const {
        Cubic<double> height;
        for (std::size_t c = 0; c < 4; ++c) {
            height.p[c] = water_.height({bay.x.p[c], track.p[c].y, track.p[c].z});
        }
        return height;
    }

    Plane water_;
    double stretch_;  ///< Waterplane area per unit of its projection along the ship.
};

/// A quantity at the Gauss nodes of one bay.
using NodeValues = std::array<double, gauss4.size()>;

double interpolate(const NodeValues& values, double t) {
    double sum = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        double term = values[i];
        for (std::size_t k = 0; k < values.size(); ++k) {
            term *= k == i ? 1 : (t - gauss4[k].t) / (gauss4[i].t - gauss4[k].t);
        }
        sum += term;
    }
    return sum;
}

struct Peak {
    double value = 0;
    double x = 0;
};

/// The greatest value along the ship. The nodes show where to look, and `measure` looks.
template <class Measure>
Peak find_peak(const std::vector<Surface::Bay>& bays, const std::vector<NodeValues>& values,
               Measure measure) {
    double greatest = 0;
    for (const NodeValues& each : values) {
        greatest = std::max(greatest, *std::max_element(each.begin(), each.end()));
    }
    Interval plateau;
    Peak guess{greatest * (1 + 1e-12), 0};
    const Surface::Bay* best = nullptr;
    for (std::size_t b = 0; b < bays.size(); ++b) {
        const NodeValues& v = values[b];
        if (*std::max_element(v.begin(), v.end()) < 0.99 * greatest) {
            continue;
        }
        for (std::size_t n = 0; n < v.size(); ++n) {
            if (v[n] >= greatest * (1 - 1e-12)) {
                plateau.add(bays[b].x.at(gauss4[n].t));
            }
        }
        const auto curve = Cubic<double>::through(interpolate(v, 0), interpolate(v, 1.0 / 3),
                                                  interpolate(v, 2.0 / 3), interpolate(v, 1));
        const auto consider = [&](double t) {
            if (curve.at(t) > guess.value) {
                guess = {curve.at(t), t};
                best = &bays[b];
            }
        };
        consider(0);
        consider(1);
        for (const double t :
             crossings(Cubic<double>::hermite(curve.derivative(0), curve.second_derivative(0),
                                              curve.derivative(1), curve.second_derivative(1)))) {
            consider(t);
        }
    }
    const double measured = best != nullptr ? measure(*best, guess.x) : 0;
    return measured > greatest ? Peak{measured, best->x.at(guess.x)}
                               : Peak{greatest, plateau.middle()};
}

/// The volume in a bay up to `until`, from the areas at its nodes.
double volume_until(const Surface::Bay& bay, const NodeValues& areas, double until) {
    double volume = 0;
    for (std::size_t n = 0; n < gauss4.size() && until > 0; ++n) {
        const double t = until * gauss4[n].t;
        const double area = until == 1 ? areas[n] : interpolate(areas, t);
        volume += until * gauss4[n].weight * bay.x.derivative(t) * area;
    }
    return volume;
}

}  // namespace

Immersion Surface::immersion(const Plane& water) const {
    const Waterlines lines(water);
    Immersion sum;
    for (const Bay& bay : bays_) {
        lines.for_each_piece(bay, [&](const Bay& piece) {
            for (std::size_t n = 0; n < gauss4.size(); ++n) {
                const double x = piece.x.at(gauss4[n].t);
                lines.add(sum, lines.wet(*piece.strip, n, x), x,
                          gauss4[n].weight * piece.x.derivative(gauss4[n].t));
            }
        });
    }
    return sum;
}

Proportions Surface::proportions(const Plane& water, double dividing_x) const {
    const Waterlines lines(water);
    const Yz up = lines.up();
    std::vector<Bay> pieces;
    pieces.reserve(bays_.size());
    for (const Bay& bay : bays_) {
        lines.for_each_piece(bay, [&](const Bay& piece) { pieces.push_back(piece); });
    }
    Proportions result;
    std::vector<NodeValues> areas(pieces.size());
    std::vector<NodeValues> beams(pieces.size());
    for (std::size_t b = 0; b < pieces.size(); ++b) {
        const Bay& bay = pieces[b];
        for (std::size_t n = 0; n < gauss4.size(); ++n) {
            const double x = bay.x.at(gauss4[n].t);
            const double pace = bay.x.derivative(gauss4[n].t);
            const WetSection wet = lines.wet(*bay.strip, n, x);
            areas[b][n] = wet.area;
            beams[b][n] = wet.reach.length();
            const double port = bay.strip->wetted_rate(n, pace, up, lines.level(x));
            const double starboard =
                up.y == 0 ? port : bay.strip->wetted_rate(n, pace, {-up.y, up.z}, lines.level(x));
            result.wetted_surface += gauss4[n].weight * (port + starboard);
        }
        result.volume_aft += volume_until(bay, areas[b], parameter_at(bay.x, dividing_x));
    }
    result.wetted_surface += lines.wet(pieces.front(), 0).area + lines.wet(pieces.back(), 1).area;

    const Peak largest =
        find_peak(pieces, areas, [&](const Bay& bay, double t) { return lines.wet(bay, t).area; });
    result.largest_section_area = largest.value;
    result.largest_section_x = largest.x;
    result.waterline_breadth = find_peak(pieces, beams, [&](const Bay& bay, double t) {
                                   return lines.wet(bay, t).reach.length();
                               }).value;
    return result;
}

double Surface::section_area(double x, const Plane& water) const {
    const Bay* bay = bay_at(x);
    return bay != nullptr ? Waterlines(water).wet(*bay, parameter_at(bay->x, x)).area : 0;
}

}  // namespace hullvar
