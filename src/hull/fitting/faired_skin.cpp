// Takes the ripples out of a skin whose rows slide far along the sections.
//
// Rows are crowded together where an edge moves across the side from one station to the next.
// They then cut through the curve of the sections, which ripples the buttocks and waterlines. Such
// a bay is moved onto the fair side through the stations, and the edge goes where it meets that.
#include "hull/fitting/faired_skin.hpp"

#include <algorithm>
#include <optional>

#include "hull/fitting/bay_fairing.hpp"
#include "hull/skin.hpp"
#include "hull/stations.hpp"
#include "hull/strip.hpp"

namespace hullvar::fitting {
namespace {

/// In fractions of the beam: a smaller ripple is left alone, and a greater difference means that
/// the stations are too unlike to have one fair side.
constexpr Interval ripples{5e-4, 2e-2};
/// A faired bay has at least this many parts, so that its cubics can follow the side.
constexpr std::size_t faired_parts = 4;

/// Rounding in a file can leave the two ends of a flat bottom a hair apart in height.
void level_flats(Offsets& offsets) {
    const double hair = 5e-5 * hullvar::greatest_half_breadth(offsets.stations);
    for (Station& station : offsets.stations) {
        const auto keel = std::ranges::min_element(station.points, {}, &OffsetPoint::z);
        for (OffsetPoint& point : station.points) {
            if (point.z - keel->z < std::min(hair, 1e-3 * std::abs(point.y - keel->y))) {
                point.z = keel->z;
            }
        }
    }
}

/// What lies between two stations.
struct Gap {
    Interval x;
    std::vector<Surface::Bay> bays;
    std::optional<BayFairing> fairing;
    bool is_rippled = false;
};

std::vector<Gap> gaps_of(const Surface& skin, const Offsets& offsets) {
    std::vector<SkinStation> stations;
    std::vector<Gap> gaps;
    for (const Surface::Bay& bay : skin.bays()) {
        const double x = bay.x.p[0];
        if (gaps.empty() || std::ranges::count(offsets.stations, x, &Station::x) > 0) {
            stations.push_back({x, bay.strip->net()[0], skin.deck_row()});
            gaps.push_back({{x, x}});
        }
        gaps.back().x.high = bay.x.p[3];
        gaps.back().bays.push_back(bay);
    }
    stations.push_back({gaps.back().x.high, skin.bays().back().strip->net()[3], skin.deck_row()});

    const Box hull = skin.bounds();
    // This has a place before the first gap, and one after the last.
    std::vector<bool> slides(gaps.size() + 2);
    for (std::size_t i = 0; i < gaps.size(); ++i) {
        gaps[i].fairing = BayFairing::of(stations, i, hull);
        slides[i + 1] = gaps[i].fairing && gaps[i].fairing->has_sliding_edge();
    }
    for (std::size_t i = 0; i < gaps.size(); ++i) {
        Gap& gap = gaps[i];
        // Only a gap in which an edge slides, or one beside it, can come to be faired.
        if (!gap.fairing || !(slides[i] || slides[i + 1] || slides[i + 2])) {
            continue;
        }
        double ripple = 0;
        for (const double share : {0.25, 0.5, 0.75}) {
            const double x = mix(gap.x.low, gap.x.high, share);
            ripple = std::max(ripple, gap.fairing->ripple(column_of(skin.section(x).spans), x));
        }
        gap.is_rippled =
            gap.fairing->has_sliding_edge() && ripples.contains(ripple / hull.y.length());
        if (ripple > ripples.high * hull.y.length()) {
            gap.fairing.reset();
        }
    }
    return gaps;
}

/// The part `t` of a bay, faired. `weights` are the shares of its moves that are made at the aft
/// and the forward station.
Surface::Bay faired_part(const Surface::Bay& bay, Interval t, const BayFairing& fairing,
                         Interval stations, std::array<double, 2> weights, const Box& hull) {
    Net net = part_of(bay.strip->net(), t.low, t.high);
    Net moves;
    for (std::size_t c = 0; c < 4; ++c) {
        const double at = c == 3 ? t.high : mix(t.low, t.high, c / 3.0);
        const double x = bay.x.at(at);
        const double weight = mix(weights[0], weights[1], (x - stations.low) / stations.length());
        moves[c] = x == stations.low || x == stations.high
                       ? std::vector<Yz>(net[c].size())
                       : fairing.moves(bay.strip->column(at), x);
        std::ranges::for_each(moves[c], [weight](Yz& move) { move = weight * move; });
    }
    for (std::size_t i = 0; i < net[0].size(); ++i) {
        const Span move = Span::through(moves[0][i], moves[1][i], moves[2][i], moves[3][i]);
        for (std::size_t c = 0; c < 4; ++c) {
            const Yz old = net[c][i];
            const Yz moved = old + move.p[c];
            net[c][i] = {std::clamp(moved.y, 0.0, std::max(old.y, hull.y.high)),
                         std::max(moved.z, std::min(old.z, hull.z.low))};
        }
    }
    Strip::Parallel parallel = bay.strip->parallel();
    parallel.below = std::min(parallel.below, Strip::parallel_height(net, parallel.tolerance));
    return {bay.x.part(t.low, t.high), std::make_shared<Strip>(std::move(net), parallel)};
}

}  // namespace

std::shared_ptr<const Surface> faired_skin(Offsets offsets, Notes& notes) {
    level_flats(offsets);
    const std::shared_ptr<const Surface> surface = skin(offsets, notes, LoneKnuckle::keeps_level);
    const Box hull = surface->bounds();
    const std::vector<Gap> gaps = gaps_of(*surface, offsets);
    std::vector<Surface::Bay> bays;
    for (std::size_t i = 0; i < gaps.size(); ++i) {
        const Gap& gap = gaps[i];
        // The gap beside a rippled one takes up its slope at their common station.
        const auto weight_toward = [&](std::size_t other) {
            return gap.is_rippled || (other < gaps.size() && gaps[other].is_rippled) ? 1.0 : 0.0;
        };
        const std::array weights{weight_toward(i - 1), weight_toward(i + 1)};
        if (!gap.fairing || weights[0] + weights[1] == 0) {
            bays.insert(bays.end(), gap.bays.begin(), gap.bays.end());
            continue;
        }
        const std::size_t parts = (faired_parts + gap.bays.size() - 1) / gap.bays.size();
        for (const Surface::Bay& bay : gap.bays) {
            for (std::size_t k = 0; k < parts; ++k) {
                bays.push_back(faired_part(bay, {1.0 * k / parts, (k + 1.0) / parts}, *gap.fairing,
                                           gap.x, weights, hull));
            }
        }
    }
    return std::make_shared<Surface>(std::move(bays), surface->deck_row());
}

}  // namespace hullvar::fitting
