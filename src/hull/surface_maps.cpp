// The copies of a surface under each kind of map.
#include <oneapi/tbb/parallel_for.h>

#include "hull/faces/grid_maps.hpp"
#include "hull/faces/slicer.hpp"
#include "hull/strip.hpp"
#include "hullvar/hull/surface.hpp"

namespace hullvar {
namespace {

using Bays = std::vector<Surface::Bay>;

double length_of(const Bays& bays) {
    return bays.back().x.p[3] - bays.front().x.p[0];
}

/// A break this near the end of a bay, as a fraction of the hull's length, is at that end.
constexpr double same_place = 1e-9;

void divide_at(Bays& bays, double x) {
    const double margin = same_place * length_of(bays);
    const auto bay = std::find_if(bays.begin(), bays.end(), [&](const Surface::Bay& each) {
        return each.x.p[0] + margin < x && x < each.x.p[3] - margin;
    });
    if (bay != bays.end()) {
        const double t = parameter_at(bay->x, x);
        Surface::Bay aft{bay->x.part(0, t), bay->strip->part(0, t)};
        *bay = {bay->x.part(t, 1), bay->strip->part(t, 1)};
        aft.x.p[3] = bay->x.p[0] = x;
        bays.insert(bay, std::move(aft));
    }
}

Cubic<double> moved(const Cubic<double>& x, double start, const LengthMap& map) {
    const double end = std::max(start, map.position(x.p[3]));
    auto result = Cubic<double>::through(start, map.position(x.at(1.0 / 3)),
                                         map.position(x.at(2.0 / 3)), end);
    result.p[1] = std::clamp(result.p[1], start, end);
    result.p[2] = std::clamp(result.p[2], start, end);
    return result;
}

/// Inserts a parallel body before the bay `first`.
void insert_prism(Bays& bays, std::size_t first, double length) {
    const int count = static_cast<int>(length / (longest_bay * length_of(bays))) + 1;
    const double start = bays[first].x.p[0];
    Bays inserted;
    for (int i = 0; i < count; ++i) {
        const double end = i + 1 < count ? start + length * (i + 1) / count : start + length;
        inserted.push_back(
            {Cubic<double>::line(start + length * i / count, end), bays[first].strip->prism()});
    }
    for (std::size_t i = first; i < bays.size(); ++i) {
        for (double& x : bays[i].x.p) {
            x += length;
        }
    }
    bays.insert(bays.begin() + first, inserted.begin(), inserted.end());
}

/// The corners of each patch are mapped exactly, and the control points next to a corner by the
/// map's derivative there, so that smooth joints stay smooth.
Net mapped(const Surface::Bay& bay, const SectionMap& map) {
    constexpr double step = 1.0 / 1024;
    const Net& net = bay.strip->net();
    const auto point = [&](std::size_t c, std::size_t i) {
        return Vec3{bay.x.p[c], net[c][i].y, net[c][i].z};
    };
    Net result = net;
    for (const std::size_t end : {0, 3}) {
        for (std::size_t knot = 0; knot < net[0].size(); knot += 3) {
            const Vec3 corner = point(end, knot);
            const Yz image = map(corner);
            for (const std::size_t c : {end, end == 0 ? end + 1 : end - 1}) {
                for (std::size_t i = knot > 0 ? knot - 1 : 0; i <= knot + 1 && i < net[0].size();
                     ++i) {
                    const Vec3 from = point(c, i);
                    const Yz to =
                        from == corner ? image : mix(image, map(mix(corner, from, step)), 1 / step);
                    result[c][i] = {from.y == 0 ? 0 : std::max(0.0, to.y), to.z};
                }
            }
        }
    }
    return result;
}

}  // namespace

ShapePtr Surface::divided(std::span<const double> breaks) const {
    Bays bays = bays_;
    for (const double x : breaks) {
        divide_at(bays, x);
    }
    return std::make_shared<Surface>(std::move(bays), deck_row_,
                                     has_plane_stations() ? std::make_shared<TrueShape>() : shape_);
}

ShapePtr Surface::stretched(const LengthMap& map) const {
    // The copy holds the strips through this surface, or else the threads of a series would fight
    // over the reference count of every one.
    const auto owner = std::make_shared<ShapePtr>(weak_from_this().lock());
    Bays bays;
    bays.reserve(bays_.size() + map.breaks.size());
    for (const Bay& bay : bays_) {
        bays.push_back(
            {bay.x, *owner ? std::shared_ptr<const Strip>(owner, bay.strip.get()) : bay.strip});
    }
    for (const double x : map.breaks) {
        divide_at(bays, x);
    }
    std::size_t forward = 0;
    if (map.insert_length > 0) {
        divide_at(bays, map.insert_at);
        const double before = map.insert_at - same_place * length_of(bays);
        while (forward + 1 < bays.size() && bays[forward].x.p[0] < before) {
            ++forward;
        }
    }
    double start = map.position(bays.front().x.p[0]);
    for (Bay& bay : bays) {
        bay.x = moved(bay.x, start, map);
        start = bay.x.p[3];
    }
    if (map.insert_length > 0) {
        insert_prism(bays, forward, map.insert_length);
    }
    return std::make_shared<Surface>(std::move(bays), deck_row_,
                                     std::make_shared<TrueShape>(shape_->source));
}

ShapePtr Surface::scaled(Vec3 factors) const {
    Bays bays = bays_;
    for (Bay& bay : bays) {
        for (double& x : bay.x.p) {
            x *= factors.x;
        }
        if (factors.y != 1 || factors.z != 1) {
            bay.strip = bay.strip->scaled({factors.y, factors.z});
        }
    }
    SourceFaces source = shape_->source;
    if (source.grid) {
        source.scale = {factors.y * source.scale.y, factors.z * source.scale.z};
    }
    return std::make_shared<Surface>(std::move(bays), deck_row_,
                                     std::make_shared<TrueShape>(std::move(source)));
}

ShapePtr Surface::reshaped(const SectionMap& map) const {
    Bays bays = bays_;
    tbb::parallel_for(std::size_t{0}, bays.size(), [&](std::size_t i) {
        Bay& bay = bays[i];
        Net net = mapped(bay, map);
        Strip::Parallel parallel = bay.strip->parallel();
        parallel.below = std::min(parallel.below, Strip::parallel_height(net, parallel.tolerance));
        bay.strip = std::make_shared<Strip>(std::move(net), parallel, bay.x);
    });
    if (has_plane_stations()) {
        return std::make_shared<Surface>(std::move(bays), deck_row_);
    }
    return surface_of(reshaped_grid(faces(), map), std::move(bays));
}

ShapePtr Surface::sheared(const ShearMap& map) const {
    FaceGrid grid = sheared_grid(faces(), map);
    // The bays that the shear does not reach are kept, if it has left the rows as they were.
    Bays kept;
    for (const Bay& bay : bays_) {
        if (grid.rows() == row_count() &&
            (map.fore ? bay.x.p[3] <= map.start : bay.x.p[0] >= map.start)) {
            const Strip& strip = *bay.strip;
            kept.push_back(
                {bay.x, strip.source_x() == bay.x
                            ? bay.strip
                            : std::make_shared<Strip>(strip.net(), strip.parallel(), bay.x)});
        }
    }
    Bays bays = measuring_bays(grid, std::move(kept));
    return surface_of(std::move(grid), std::move(bays));
}

}  // namespace hullvar
