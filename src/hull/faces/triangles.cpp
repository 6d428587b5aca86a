// A grid of faces as a closed mesh.
//
// Which vertices are shared is read from the grid, and not from how near they lie, so no map of the
// hull can open the mesh or join it wrongly.
#include "hull/faces/half_mesh.hpp"
#include "hull/faces/true_shape.hpp"

namespace hullvar {
namespace {

/// How finely to cut one bay.
struct Divisions {
    int along = 1;
    std::vector<int> across;  ///< For each row.
};

int pieces_for(double error, double tolerance) {
    return std::min(64, 1 + static_cast<int>(std::sqrt(error / tolerance)));
}

/// How far a curve may stray from its chord: along `normal`, or in any direction if that is zero.
double bulge_of(const Curve& curve, Vec3 normal) {
    const Vec3 chord = normalized(curve.p[3] - curve.p[0]);
    double bulge = 0;
    for (const std::size_t k : {1, 2}) {
        const Vec3 bend = curve.p[k - 1] + curve.p[k + 1] - 2.0 * curve.p[k];
        const Vec3 aside = bend - dot(bend, chord) * chord;
        bulge = std::max(bulge, normal == Vec3{} ? norm(aside) : std::abs(dot(normal, aside)));
    }
    return 0.75 * bulge;
}

Divisions divisions_of(const FaceGrid& grid, std::size_t bay, double tolerance) {
    Divisions divisions{1, std::vector<int>(grid.rows(), 1)};
    std::vector<double> warps(grid.rows());
    for (std::size_t row = 0; row < grid.rows(); ++row) {
        if (!grid.is_shell(bay, row)) {
            continue;
        }
        const Curve low = grid.track(bay, 3 * row);
        const Curve high = grid.track(bay, 3 * row + 3);
        const Vec3 normal = normalized(cross(high.p[3] - low.p[0], high.p[0] - low.p[3]));
        for (std::size_t along = 3 * bay; along <= 3 * bay + 3; ++along) {
            const bool at_end = along == 0 || along == 3 * grid.bays();
            const double bulge = bulge_of(grid.span(along, row), at_end ? Vec3{} : normal);
            divisions.across[row] = std::max(divisions.across[row], pieces_for(bulge, tolerance));
        }
        warps[row] = std::abs(dot(normal, high.p[3] - low.p[3] - high.p[0] + low.p[0])) / 4;
        const double error = std::max({bulge_of(low, normal), bulge_of(high, normal), warps[row]});
        divisions.along = std::max(divisions.along, pieces_for(error, tolerance));
    }
    for (std::size_t row = 0; row < grid.rows(); ++row) {
        const int for_warp = 1 + static_cast<int>(warps[row] / tolerance / divisions.along / 2);
        divisions.across[row] = std::max(divisions.across[row], std::min(64, for_warp));
    }
    return divisions;
}

/// Ribs that are hardly farther apart than their chords stray must have the same pieces, or the
/// chords of one would cut through those of the next.
void match_short_bays(std::vector<Divisions>& divisions, const FaceGrid& grid, double tolerance) {
    const auto pass_on = [&](std::size_t from, std::size_t to) {
        for (std::size_t row = 0; row < grid.rows(); ++row) {
            const Curve track = grid.track(from, 3 * row);
            if (track.p[3].x - track.p[0].x < 20 * tolerance) {
                int& pieces = divisions[to].across[row];
                pieces = std::max(pieces, divisions[from].across[row]);
            }
        }
    };
    for (std::size_t bay = 1; bay < grid.bays(); ++bay) {
        pass_on(bay - 1, bay);
    }
    for (std::size_t bay = grid.bays() - 1; bay > 0; --bay) {
        pass_on(bay, bay - 1);
    }
}

/// The vertices of one column, and how many pieces each row has.
struct Rib {
    std::vector<std::uint32_t> vertices;
    std::vector<int> across;
};

Rib rib_at(Mesh& mesh, const FaceGrid& grid, std::size_t bay, double t, std::vector<int> across) {
    Rib rib{{}, std::move(across)};
    const std::size_t first = mesh.vertices.size();
    const auto add = [&](Vec3 point) {
        if (rib.vertices.empty() || point != mesh.vertices.back()) {
            mesh.vertices.push_back(point);
        }
        rib.vertices.push_back(mesh.vertices.size() - 1);
    };
    add(grid.track(bay, 0).at(t));
    for (std::size_t row = 0; row < rib.across.size(); ++row) {
        const Curve span = grid.span_at(bay, row, t);
        for (int k = 1; k <= rib.across[row]; ++k) {
            add(span.at(static_cast<double>(k) / rib.across[row]));
        }
    }
    // One hull of a catamaran ends where it began.
    if (mesh.vertices[first].y > 0 && mesh.vertices[first] == mesh.vertices.back()) {
        std::ranges::replace(rib.vertices, std::uint32_t{rib.vertices.back()}, rib.vertices[0]);
    }
    return rib;
}

/// Fills the gap between two ribs, each time by the shorter diagonal. Where the two are alike they
/// alternate, so that their errors of volume cancel.
void plank(Mesh& mesh, const Rib& aft, const Rib& fore, bool odd) {
    const std::uint32_t* a = aft.vertices.data();
    const std::uint32_t* f = fore.vertices.data();
    const auto apart = [&](std::uint32_t one, std::uint32_t other) {
        return norm(mesh.vertices[one] - mesh.vertices[other]);
    };
    for (std::size_t row = 0; row < aft.across.size(); ++row) {
        const int m = aft.across[row];
        const int n = fore.across[row];
        for (int i = 0, k = 0; i < m || k < n;) {
            const int lead = (2 * i + 1) * n - (2 * k + 1) * m;
            if (k == n ||
                (i < m && (lead < 0 || (lead == 0 && apart(a[1], f[0]) < (odd ? 1.3 : 0.77) *
                                                                             apart(a[0], f[1]))))) {
                mesh.triangles.push_back({a[0], a[1], f[0]});
                ++a;
                ++i;
            } else {
                mesh.triangles.push_back({a[0], f[1], f[0]});
                ++f;
                ++k;
            }
        }
    }
}

/// Closes one part of an end column, which leaves the centreplane and comes back to it.
void close_part(Mesh& mesh, const std::vector<std::uint32_t>& loop, bool faces_forward) {
    const auto add = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
        mesh.triangles.push_back({a, faces_forward ? b : c, faces_forward ? c : b});
    };
    std::vector<Vec2> polygon;
    bool is_plane = true;
    bool rises = mesh.vertices[loop[0]].y == 0;
    for (const std::uint32_t each : loop) {
        const Vec3 point = mesh.vertices[each];
        is_plane = is_plane && point.x == mesh.vertices[loop[0]].x;
        rises = rises && (polygon.empty() || point.z > polygon.back().y - 1e-3 * point.y);
        polygon.push_back({point.y, point.z});
    }
    if (is_plane || !rises) {
        for (const auto& [a, b, c] : triangulate(polygon)) {
            add(loop[a], loop[b], loop[c]);
        }
        return;
    }
    // A raked or curved transom is ruled across the ship.
    std::uint32_t inner = loop[0];
    for (std::size_t i = 1; i < loop.size(); ++i) {
        const Vec3 point = mesh.vertices[loop[i]];
        std::uint32_t next = loop[i];
        if (point.y > 0) {
            next = mesh.vertices.size();
            mesh.vertices.push_back({point.x, 0, point.z});
        }
        add(inner, loop[i - 1], loop[i]);
        add(inner, loop[i], next);
        inner = next;
    }
}

void close_end(Mesh& mesh, const Rib& rib, bool faces_forward) {
    std::vector<std::uint32_t> loop;
    for (std::size_t i = 0; i < rib.vertices.size(); ++i) {
        const std::uint32_t vertex = rib.vertices[i];
        if (loop.empty() || (vertex != loop.back() && vertex != loop.front())) {
            loop.push_back(vertex);
        }
        if (mesh.vertices[vertex].y == 0 || i + 1 == rib.vertices.size()) {
            if (loop.size() > 2) {
                close_part(mesh, loop, faces_forward);
            }
            loop = {vertex};
        }
    }
}

}  // namespace

Mesh triangles_of(FaceGrid grid, double tolerance, Folds folds) {
    // An STL file keeps seven figures, so this is some forty times its rounding.
    const double least = 5e-6 * (grid.poles.back().x - grid.poles.front().x);
    open_steps(grid, 3 * least);
    std::vector<Divisions> divisions;
    divisions.reserve(grid.bays());
    for (std::size_t bay = 0; bay < grid.bays(); ++bay) {
        divisions.push_back(divisions_of(grid, bay, tolerance));
    }
    match_short_bays(divisions, grid, tolerance);
    Mesh mesh;
    Rib aft = rib_at(mesh, grid, 0, 0, divisions.front().across);
    close_end(mesh, aft, false);
    bool odd = false;
    for (std::size_t b = 0; b < grid.bays(); ++b) {
        for (int k = 1; k <= divisions[b].along; ++k) {
            std::vector<int> across = divisions[b].across;
            if (k == divisions[b].along && b + 1 < grid.bays()) {
                std::ranges::transform(across, divisions[b + 1].across, across.begin(),
                                       std::ranges::max);
            }
            Rib fore = rib_at(mesh, grid, b, static_cast<double>(k) / divisions[b].along,
                              std::move(across));
            plank(mesh, aft, fore, odd);
            odd = !odd;
            aft = std::move(fore);
        }
    }
    close_end(mesh, aft, true);
    return mirrored_and_closed(std::move(mesh), least, folds);
}

}  // namespace hullvar
