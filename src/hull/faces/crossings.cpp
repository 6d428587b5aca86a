#include "hull/faces/crossings.hpp"

#include <algorithm>

namespace hullvar {
namespace {

struct Facet {
    std::size_t place = 0;
    std::array<Vec3, 3> corners;
    Box box;
};

double volume_of(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
    return dot(cross(b - a, c - a), d - a);
}

/// Whether an edge of one facet goes through another, with which it shares no point.
bool pierces(const Facet& edges, const Facet& face) {
    const auto& [a, b, c] = face.corners;
    for (std::size_t k = 0; k < 3; ++k) {
        const Vec3 from = edges.corners[k];
        const Vec3 to = edges.corners[(k + 1) % 3];
        const auto is_shared = [&](Vec3 corner) { return corner == from || corner == to; };
        if (std::ranges::any_of(face.corners, is_shared) ||
            !(volume_of(a, b, c, from) * volume_of(a, b, c, to) < 0)) {
            continue;
        }
        const auto [least, greatest] = std::minmax(
            {volume_of(from, to, a, b), volume_of(from, to, b, c), volume_of(from, to, c, a)});
        if (least >= 0 || greatest <= 0) {
            return true;
        }
    }
    return false;
}

bool overlap_in_section(const Box& a, const Box& b) {
    return a.z.low <= b.z.high && b.z.low <= a.z.high && a.y.low <= b.y.high && b.y.low <= a.y.high;
}

}  // namespace

std::vector<std::size_t> crossing_triangles(const std::vector<Vec3>& points,
                                            const std::vector<Triangle>& triangles) {
    std::vector<Facet> facets(triangles.size());
    for (std::size_t i = 0; i < triangles.size(); ++i) {
        facets[i].place = i;
        for (std::size_t k = 0; k < 3; ++k) {
            const Vec3 point = points[triangles[i][k]];
            facets[i].corners[k] = {static_cast<float>(point.x), static_cast<float>(point.y),
                                    static_cast<float>(point.z)};
            facets[i].box.add(facets[i].corners[k]);
        }
    }
    // A sweep along the ship meets only a few ribs of triangles at a time.
    std::ranges::sort(facets, {}, [](const Facet& facet) { return facet.box.x.low; });
    std::vector<std::size_t> found;
    for (auto one = facets.begin(); one != facets.end(); ++one) {
        for (auto other = one + 1; other != facets.end() && other->box.x.low <= one->box.x.high;
             ++other) {
            if (overlap_in_section(one->box, other->box) &&
                (pierces(*one, *other) || pierces(*other, *one))) {
                found.insert(found.end(), {one->place, other->place});
            }
        }
    }
    std::ranges::sort(found);
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

}  // namespace hullvar
