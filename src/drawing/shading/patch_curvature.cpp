// Cuts Bézier patches into triangles, and takes the normal and the curvatures at each vertex from
// the patch's first and second fundamental forms. No two patches share a vertex, so a knuckle is
// as sharp as the surface makes it, however slight.
#include "drawing/shading/patch_curvature.hpp"

#include <algorithm>
#include <cmath>

#include "hullvar/geometry/cubic.hpp"

namespace hullvar::shading {
namespace {

/// The four curves along the ship that a patch's poles define, from the lowest.
using Tracks = std::array<Curve, 4>;

Tracks tracks_of(const FaceGrid& grid, std::size_t bay, std::size_t row) {
    Tracks tracks;
    for (std::size_t k = 0; k < 4; ++k) {
        tracks[k] = grid.track(bay, 3 * row + k);
    }
    return tracks;
}

/// The curve across a patch at one place along it, and its two derivatives along the ship.
struct CrossCurve {
    CrossCurve(const Tracks& tracks, double u) {
        for (std::size_t k = 0; k < 4; ++k) {
            point.p[k] = tracks[k].at(u);
            du.p[k] = tracks[k].derivative(u);
            duu.p[k] = tracks[k].second_derivative(u);
        }
    }

    Curve point;
    Curve du;
    Curve duu;
};

void add_form(CurvedMesh& out, const CrossCurve& curve, double v) {
    const Vec3 su = curve.du.at(v);
    const Vec3 sv = curve.point.derivative(v);
    const Vec3 outward = cross(sv, su);
    const double area_squared = dot(outward, outward);
    const Vec3 normal = normalized(outward);
    const double uu = dot(curve.duu.at(v), normal);
    const double uv = dot(curve.du.derivative(v), normal);
    const double vv = dot(curve.point.second_derivative(v), normal);
    const double scale = area_squared > 0 ? 1 / area_squared : 0;
    out.normals.push_back(normal);
    out.mean.push_back(scale * (uv * dot(su, sv) - (uu * dot(sv, sv) + vv * dot(su, su)) / 2));
    out.gaussian.push_back(scale * (uu * vv - uv * uv));
}

void add_seen_triangle(Mesh& mesh, Triangle triangle) {
    const Vec3 a = mesh.vertices[triangle[0]];
    const Vec3 b = mesh.vertices[triangle[1]];
    const Vec3 c = mesh.vertices[triangle[2]];
    if (a != b && b != c && c != a && (a.y != 0 || b.y != 0 || c.y != 0)) {
        mesh.triangles.push_back(triangle);
    }
}

void add_patch(CurvedMesh& out, const Tracks& tracks, int along, int around) {
    // An edge of a patch may shrink to a point, where it has no normal; just inside, it has one.
    const auto inside = [](double t) { return std::clamp(t, 2e-3, 1 - 2e-3); };
    const std::uint32_t first = out.mesh.vertices.size();
    for (int i = 0; i <= along; ++i) {
        const double u = static_cast<double>(i) / along;
        const Curve curve = CrossCurve(tracks, u).point;
        const CrossCurve near_it(tracks, inside(u));
        for (int k = 0; k <= around; ++k) {
            const double v = static_cast<double>(k) / around;
            out.mesh.vertices.push_back(curve.at(v));
            add_form(out, near_it, inside(v));
            if (i > 0 && k > 0) {
                const std::uint32_t fore = first + i * (around + 1) + k;
                const std::uint32_t aft = fore - around - 1;
                add_seen_triangle(out.mesh, {aft - 1, aft, fore - 1});
                add_seen_triangle(out.mesh, {aft, fore, fore - 1});
            }
        }
    }
}

/// Into how many pieces each bay and each row is cut. Neighbours agree, so no crack opens.
struct Pieces {
    std::vector<int> along;
    std::vector<int> around;
};

/// A curve needs pieces for its bend, and for its length too, since the curvature changes along it.
/// The result is in proportion to their number.
double need_of(const Curve& curve, double hull_length) {
    const auto& [a, b, c, d] = curve.p;
    const double bend = std::max(norm(a + c - 2.0 * b), norm(b + d - 2.0 * c));
    return std::sqrt(bend) + 2 * norm(d - a) / std::sqrt(hull_length);
}

Pieces pieces_of(const FaceGrid& grid, std::size_t triangles) {
    Interval x;
    for (const Vec3 pole : grid.poles) {
        x.add(pole.x);
    }
    std::vector<double> bay_needs(grid.bays());
    std::vector<double> row_needs(grid.rows());
    std::vector<std::pair<std::size_t, std::size_t>> seen;
    for (std::size_t bay = 0; bay < grid.bays(); ++bay) {
        for (std::size_t row = 0; row < grid.rows(); ++row) {
            const Tracks tracks = tracks_of(grid, bay, row);
            if (!grid.is_shell(bay, row)) {
                continue;
            }
            seen.emplace_back(bay, row);
            for (const std::size_t k : {0, 3}) {
                const Curve across{
                    {tracks[0].p[k], tracks[1].p[k], tracks[2].p[k], tracks[3].p[k]}};
                bay_needs[bay] = std::max(bay_needs[bay], need_of(tracks[k], x.length()));
                row_needs[row] = std::max(row_needs[row], need_of(across, x.length()));
            }
        }
    }
    // From a very fine cut, coarser ones are tried until there are few enough triangles.
    Pieces pieces{std::vector<int>(grid.bays()), std::vector<int>(grid.rows())};
    double fineness = 400 / std::sqrt(x.length());
    std::size_t count = 0;
    do {
        const auto cut = [fineness](double need) {
            return 1 + static_cast<int>(std::min(fineness * need, 63.0));
        };
        std::ranges::transform(bay_needs, pieces.along.begin(), cut);
        std::ranges::transform(row_needs, pieces.around.begin(), cut);
        count = 0;
        for (const auto& [bay, row] : seen) {
            count += 4 * pieces.along[bay] * pieces.around[row];
        }
        fineness *= 0.9;
    } while (count > std::max(triangles, 4 * seen.size()));
    return pieces;
}

void add_flat(CurvedMesh& out, const std::array<Vec3, 3>& corners) {
    const std::uint32_t first = out.mesh.vertices.size();
    for (const Vec3 corner : corners) {
        out.mesh.vertices.push_back(corner);
        out.normals.push_back(normalized(cross(corners[1] - corners[0], corners[2] - corners[0])));
        out.mean.push_back(0);
        out.gaussian.push_back(0);
    }
    add_seen_triangle(out.mesh, {first, first + 1, first + 2});
}

/// Fills one part of an end, such as a transom. Seen from ahead, `rim` runs anticlockwise.
void fill_rim(CurvedMesh& out, const Polyline& rim, bool fore) {
    std::vector<Vec2> polygon;
    polygon.reserve(rim.size());
    for (const Vec3 point : rim) {
        polygon.push_back({point.y, point.z});
    }
    for (const auto& [a, b, c] : triangulate(polygon)) {
        add_flat(out, {rim[a], rim[fore ? b : c], rim[fore ? c : b]});
    }
}

void close_end(CurvedMesh& out, const FaceGrid& grid, const std::vector<int>& around, bool fore) {
    const std::size_t column = fore ? 3 * grid.bays() : 0;
    Polyline rim{grid.pole(column, 0)};
    for (std::size_t row = 0; row < grid.rows(); ++row) {
        const Curve span = grid.span(column, row);
        for (int k = 1; k <= around[row]; ++k) {
            const Vec3 point = span.at(static_cast<double>(k) / around[row]);
            if (point != rim.back() && point != rim.front()) {
                rim.push_back(point);
            }
            if (point.y == 0 || (row + 1 == grid.rows() && k == around[row])) {
                fill_rim(out, rim, fore);
                rim = {point};
            }
        }
    }
}

void add_starboard_side(CurvedMesh& out) {
    const std::uint32_t vertices = out.mesh.vertices.size();
    for (std::size_t i = 0; i < vertices; ++i) {
        const Vec3 point = out.mesh.vertices[i];
        const Vec3 normal = out.normals[i];
        out.mesh.vertices.push_back({point.x, -point.y, point.z});
        out.normals.push_back({normal.x, -normal.y, normal.z});
        out.mean.push_back(out.mean[i]);
        out.gaussian.push_back(out.gaussian[i]);
    }
    const std::size_t triangles = out.mesh.triangles.size();
    for (std::size_t i = 0; i < triangles; ++i) {
        const auto [a, b, c] = out.mesh.triangles[i];
        out.mesh.triangles.push_back({vertices + a, vertices + c, vertices + b});
    }
}

}  // namespace

CurvedMesh curved_patches(const FaceGrid& grid, std::size_t triangles) {
    const Pieces pieces = pieces_of(grid, triangles);
    CurvedMesh out;
    for (std::size_t bay = 0; bay < grid.bays(); ++bay) {
        for (std::size_t row = 0; row < grid.rows(); ++row) {
            if (grid.is_shell(bay, row)) {
                add_patch(out, tracks_of(grid, bay, row), pieces.along[bay], pieces.around[row]);
            }
        }
    }
    close_end(out, grid, pieces.around, false);
    close_end(out, grid, pieces.around, true);
    add_starboard_side(out);
    return out;
}

}  // namespace hullvar::shading
