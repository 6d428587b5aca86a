#include "geometry/mesh_distance.hpp"

#include <algorithm>
#include <cmath>

namespace hullvar::geometry {
namespace {

constexpr std::size_t leaf_triangles = 4;

double square_to_box(const Box& box, Vec3 point) {
    const auto gap = [](Interval range, double value) {
        return std::max({range.low - value, value - range.high, 0.0});
    };
    const Vec3 away{gap(box.x, point.x), gap(box.y, point.y), gap(box.z, point.z)};
    return dot(away, away);
}

}  // namespace

MeshDistance::MeshDistance(const Mesh& mesh) {
    for (const Triangle& triangle : mesh.triangles) {
        const Corners corners{mesh.vertices[triangle[0]], mesh.vertices[triangle[1]],
                              mesh.vertices[triangle[2]]};
        if (norm(cross(corners[1] - corners[0], corners[2] - corners[0])) > 0) {
            triangles_.push_back(corners);
        }
    }
    build(1, 0, triangles_.size());
    for (const auto& [a, b, c] : triangles_) {
        normals_.push_back(normalized(cross(b - a, c - a)));
    }
}

void MeshDistance::build(std::size_t node, std::size_t first, std::size_t last) {
    Box box;
    Box middles;
    for (std::size_t i = first; i < last; ++i) {
        const auto& [a, b, c] = triangles_[i];
        for (const Vec3 corner : {a, b, c}) {
            box.add(corner);
        }
        middles.add(a + b + c);
    }
    boxes_.resize(std::max(boxes_.size(), node + 1));
    boxes_[node] = box;
    if (last - first <= leaf_triangles) {
        return;
    }
    const double longest = std::max({middles.x.length(), middles.y.length(), middles.z.length()});
    const auto axis = middles.x.length() == longest   ? &Vec3::x
                      : middles.y.length() == longest ? &Vec3::y
                                                      : &Vec3::z;
    const std::size_t middle = (first + last) / 2;
    std::ranges::nth_element(triangles_.begin() + first, triangles_.begin() + middle,
                             triangles_.begin() + last, {},
                             [axis](const Corners& c) { return (c[0] + c[1] + c[2]).*axis; });
    build(2 * node, first, middle);
    build(2 * node + 1, middle, last);
}

MeshDistance::Nearest MeshDistance::measure(std::size_t triangle, Vec3 point) const {
    const Corners& corners = triangles_[triangle];
    const Vec3 normal = normals_[triangle];
    const double height = dot(point - corners[0], normal);
    double square = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < 3; ++i) {
        const Vec3 edge = corners[(i + 1) % 3] - corners[i];
        const Vec3 from = point - corners[i];
        if (dot(cross(edge, from), normal) < 0) {
            const Vec3 away = from - std::clamp(dot(from, edge) / dot(edge, edge), 0.0, 1.0) * edge;
            square = std::min(square, dot(away, away));
        }
    }
    return {std::isinf(square) ? height * height : square, height, triangle};
}

void MeshDistance::search(std::size_t node, std::size_t first, std::size_t last, Vec3 point,
                          Nearest& best) const {
    // Triangles that share the nearest edge are equally near. The one that the point faces most
    // squarely knows which side it is on.
    constexpr double tie = 1e-9;
    if (square_to_box(boxes_[node], point) > (1 + tie) * best.square) {
        return;
    }
    if (last - first > leaf_triangles) {
        const std::size_t middle = (first + last) / 2;
        const bool low_first =
            square_to_box(boxes_[2 * node], point) <= square_to_box(boxes_[2 * node + 1], point);
        for (const bool low : {low_first, !low_first}) {
            low ? search(2 * node, first, middle, point, best)
                : search(2 * node + 1, middle, last, point, best);
        }
        return;
    }
    for (std::size_t i = first; i < last; ++i) {
        Box box;
        for (const Vec3 corner : triangles_[i]) {
            box.add(corner);
        }
        if (square_to_box(box, point) > (1 + tie) * best.square) {
            continue;
        }
        const Nearest one = measure(i, point);
        if (one.square < (1 - tie) * best.square ||
            (one.square < (1 + tie) * best.square &&
             std::abs(one.height) > std::abs(best.height))) {
            best = one;
        }
    }
}

std::vector<double> MeshDistance::signed_distances(const std::vector<Vec3>& points) const {
    std::vector<double> distances;
    distances.reserve(points.size());
    Nearest best;
    for (const Vec3 point : points) {
        best = measure(best.triangle, point);
        search(1, 0, triangles_.size(), point, best);
        distances.push_back(std::copysign(std::sqrt(best.square), best.height));
    }
    return distances;
}

}  // namespace hullvar::geometry
