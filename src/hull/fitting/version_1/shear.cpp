// The copy of a surface under a shear, cut anew into plane stations.
#include "hull/fitting/version_1/shear.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "hull/fitting/version_1/sheared_end.hpp"
#include "hull/strip.hpp"

namespace hullvar::version_1 {
namespace {

/// Over the height of one row, a shear may depart from a straight line by this fraction of the
/// hull's length.
constexpr double straight_shear = 1e-4;
constexpr int most_row_parts = 8;

/// Into how many parts each row must be divided for the new outline to follow the shear.
std::vector<int> row_parts(std::span<const Surface::Bay> end, const ShearMap& map, double length) {
    std::vector<int> parts(end.front().strip->rows(), 1);
    for (const Surface::Bay& bay : end) {
        for (std::size_t row = 0; row < parts.size(); ++row) {
            if (bay.strip->patch(row) != Strip::Patch::shell) {
                continue;
            }
            const std::size_t outer = map.fore ? 3 : 0;
            const Span span = span_of(bay.strip->net()[outer], row);
            const auto shift = [&](double z) { return map.shift(bay.x.p[outer], z); };
            const Interval z{span.p[0].z, span.p[3].z};
            const Vec2 ends{shift(z.low), shift(z.high)};
            for (const double t : {0.25, 0.75}) {
                const double off = std::abs(shift(mix(z.low, z.high, t)) - mix(ends.x, ends.y, t));
                const int needed = 1 + static_cast<int>(std::sqrt(off / (straight_shear * length)));
                parts[row] = std::clamp(needed, parts[row], most_row_parts);
            }
        }
    }
    return parts;
}

/// The same patches, in more rows.
void divide_rows(Surface::Bay& bay, const std::vector<int>& parts) {
    Net net;
    for (std::size_t c = 0; c < net.size(); ++c) {
        const std::vector<Yz>& column = bay.strip->net()[c];
        net[c].push_back(column.front());
        for (std::size_t row = 0; row < parts.size(); ++row) {
            const Span whole = span_of(column, row);
            const double count = parts[row];
            for (int i = 0; i < parts[row]; ++i) {
                const Span part = count == 1 ? whole : whole.part(i / count, (i + 1) / count);
                net[c].insert(net[c].end(), part.p.begin() + 1, part.p.end());
            }
        }
    }
    bay.strip = std::make_shared<Strip>(std::move(net), bay.strip->parallel());
}

}  // namespace

ShapePtr sheared(const Shape& shape, const ShearMap& map) {
    using Bay = Surface::Bay;
    const auto* surface = dynamic_cast<const Surface*>(&shape);
    if (surface == nullptr || !surface->has_plane_stations()) {
        return shape.sheared(map);
    }
    ShapePtr parted = shape.divided(std::array{map.start});
    std::vector<Bay> old = static_cast<const Surface&>(*parted).bays();
    const auto joint = std::ranges::partition_point(
        old, [&](const Bay& bay) { return (bay.x.p[0] + bay.x.p[3]) / 2 < map.start; });
    const std::span<const Bay> end =
        map.fore ? std::span(joint, old.end()) : std::span(old.begin(), joint);
    if (end.empty()) {
        return parted;
    }
    const double length = shape.bounds().x.length();
    const std::vector<int> parts = row_parts(end, map, length);
    if (std::ranges::max(parts) > 1) {
        for (Bay& bay : old) {
            divide_rows(bay, parts);
        }
    }
    std::vector<Bay> bays = sheared_end(end, map, length);
    if (map.fore) {
        bays.insert(bays.begin(), old.begin(), joint);
    } else {
        bays.insert(bays.end(), joint, old.end());
    }
    return std::make_shared<Surface>(
        std::move(bays), std::accumulate(parts.begin(), parts.begin() + surface->deck_row(), 0));
}

}  // namespace hullvar::version_1
