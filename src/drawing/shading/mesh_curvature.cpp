// Normals and curvatures of the surface that a mesh stands for. The mesh is first cut open along
// its creases. Round each vertex, a quadratic is then fitted by least squares to the heights of the
// two nearest rings of vertices above the tangent plane.
#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "hullvar/drawing/shading.hpp"

namespace hullvar {
namespace shading {
namespace {

constexpr double sharp_turn = 0.45;  ///< Radians (26°). An edge that turns more is always a crease.
constexpr double slight_turn = 0.07;  ///< 4°. One that turns less never is.
constexpr std::size_t largest_fan =
    16;  ///< More triangles round a vertex make it the hub of a fan.

/// The corners that meet at each vertex. Corner c belongs to triangle c / 3.
class CornerLists {
public:
    explicit CornerLists(const Mesh& mesh)
        : starts_(mesh.vertices.size() + 2), corners_(3 * mesh.triangles.size()) {
        for (std::uint32_t corner = 0; corner < corners_.size(); ++corner) {
            ++starts_[mesh.triangles[corner / 3][corner % 3] + 2];
        }
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        for (std::uint32_t corner = 0; corner < corners_.size(); ++corner) {
            corners_[starts_[mesh.triangles[corner / 3][corner % 3] + 1]++] = corner;
        }
    }

    std::span<const std::uint32_t> at(std::size_t vertex) const {
        return {corners_.data() + starts_[vertex], starts_[vertex + 1] - starts_[vertex]};
    }

private:
    std::vector<std::uint32_t> starts_;
    std::vector<std::uint32_t> corners_;
};

/// The corner that lies `steps` on from `corner`, round its triangle.
std::uint32_t corner_after(std::uint32_t corner, std::uint32_t steps) {
    return corner - corner % 3 + (corner + steps) % 3;
}

/// The vertex at that corner.
std::uint32_t vertex_after(const Mesh& mesh, std::uint32_t corner, std::uint32_t steps) {
    return mesh.triangles[corner / 3][(corner + steps) % 3];
}

/// For each triangle, its normal times twice its area.
std::vector<Vec3> area_vectors(const Mesh& mesh) {
    std::vector<Vec3> areas;
    areas.reserve(mesh.triangles.size());
    for (const auto& [a, b, c] : mesh.triangles) {
        areas.push_back(
            cross(mesh.vertices[b] - mesh.vertices[a], mesh.vertices[c] - mesh.vertices[a]));
    }
    return areas;
}

/// Tells a crease from the turn that any edge has on a curved surface.
class CreaseFinder {
public:
    CreaseFinder(const Mesh& mesh, const CornerLists& corners, const std::vector<Vec3>& areas)
        : mesh_(mesh), corners_(corners), normals_(areas.size()) {
        std::ranges::transform(areas, normals_.begin(), normalized<Vec3>);
    }

    /// Takes the two corners that face an edge. A moderate turn is a crease if it stands alone: on
    /// a curved surface, the next edges on one side or the other turn about as much.
    bool is_crease(std::uint32_t one, std::uint32_t other) const {
        const double angle = turn(one, other);
        return angle > sharp_turn ||
               (angle > slight_turn && angle > 3 * std::max(turn_beyond(one), turn_beyond(other)));
    }

private:
    /// The chord between the normals, which is close to the angle.
    double turn(std::uint32_t one, std::uint32_t other) const {
        return norm(normals_[one / 3] - normals_[other / 3]);
    }

    /// The greatest smooth turn from a corner's triangle to another at the same vertex.
    double turn_beyond(std::uint32_t corner) const {
        const std::span<const std::uint32_t> round = corners_.at(vertex_after(mesh_, corner, 0));
        double greatest = 0;
        for (const std::uint32_t other : round.first(std::min(round.size(), largest_fan))) {
            const double angle = turn(corner, other);
            greatest = angle < 2 * sharp_turn ? std::max(greatest, angle) : greatest;
        }
        return greatest;
    }

    const Mesh& mesh_;
    const CornerLists& corners_;
    std::vector<Vec3> normals_;
};

/// The same triangles, with a copy of each vertex for each smooth side that meets there.
Mesh cut_along_creases(const Mesh& mesh, const std::vector<Vec3>& areas) {
    const CornerLists corners(mesh);
    const CreaseFinder creases(mesh, corners, areas);
    Mesh cut{{}, mesh.triangles};
    std::vector<std::uint32_t> round;
    std::vector<std::size_t> sides;
    std::vector<std::uint32_t> copies;
    for (std::size_t vertex = 0; vertex < mesh.vertices.size(); ++vertex) {
        const auto next = [&](std::uint32_t corner) { return vertex_after(mesh, corner, 1); };
        const auto side_of = [&](std::size_t i) {
            while (sides[i] != i) {
                i = sides[i] = sides[sides[i]];
            }
            return i;
        };
        round.assign(corners.at(vertex).begin(), corners.at(vertex).end());
        std::ranges::sort(round, {}, next);
        sides.resize(round.size());
        std::iota(sides.begin(), sides.end(), 0);
        for (std::size_t i = 0; i < round.size(); ++i) {
            // The triangle beside this one leaves the vertex along the edge that this arrives by.
            const std::uint32_t shared = vertex_after(mesh, round[i], 2);
            const auto beside = std::ranges::lower_bound(round, shared, {}, next);
            if (beside != round.end() && next(*beside) == shared &&
                !creases.is_crease(corner_after(round[i], 1), corner_after(*beside, 2))) {
                sides[side_of(i)] = side_of(beside - round.begin());
            }
        }
        copies.resize(round.size());
        for (std::size_t i = 0; i < round.size(); ++i) {
            if (side_of(i) == i) {
                copies[i] = cut.vertices.size();
                cut.vertices.push_back(mesh.vertices[vertex]);
            }
        }
        for (std::size_t i = 0; i < round.size(); ++i) {
            cut.triangles[round[i] / 3][round[i] % 3] = copies[side_of(i)];
        }
    }
    return cut;
}

/// The least-squares h = p u + q v + (r u² + 2 s u v + t v²) / 2, as {p, q, r, s, t}.
class QuadraticFit {
public:
    using Terms = std::array<double, 5>;

    void add(double u, double v, double height, double weight) {
        const Terms terms{u, v, u * u / 2, u * v, v * v / 2};
        for (std::size_t i = 0; i < size; ++i) {
            for (std::size_t k = i; k < size; ++k) {
                matrix_[i][k] += weight * terms[i] * terms[k];
            }
            right_[i] += weight * terms[i] * height;
        }
    }

    /// It eliminates in place, so call it once.
    Terms solve() {
        // Where the points leave a term open, as along a strip one triangle wide, a slight penalty
        // on the bends lets the slopes explain what they can.
        for (std::size_t i = 0; i < size; ++i) {
            matrix_[i][i] = matrix_[i][i] * (i < 2 ? 1 + 1e-9 : 1 + 1e-3) + 1e-12;
        }
        for (std::size_t i = 0; i < size; ++i) {
            for (std::size_t k = i + 1; k < size; ++k) {
                const double factor = matrix_[i][k] / matrix_[i][i];
                for (std::size_t n = k; n < size; ++n) {
                    matrix_[k][n] -= factor * matrix_[i][n];
                }
                right_[k] -= factor * right_[i];
            }
        }
        for (std::size_t i = size; i-- > 0;) {
            for (std::size_t k = i + 1; k < size; ++k) {
                right_[i] -= matrix_[i][k] * right_[k];
            }
            right_[i] /= matrix_[i][i];
        }
        return right_;
    }

private:
    static constexpr std::size_t size = 5;
    std::array<Terms, size> matrix_{};  ///< Symmetric; only its upper half is kept.
    Terms right_{};
};

class CurvatureEstimator {
public:
    explicit CurvatureEstimator(const Mesh& mesh)
        : areas_(area_vectors(mesh)),
          out_{cut_along_creases(mesh, areas_)},
          corners_(out_.mesh),
          taken_for_(out_.mesh.vertices.size(), -1) {}

    CurvedMesh run() && {
        for (std::uint32_t vertex = 0; vertex < out_.mesh.vertices.size(); ++vertex) {
            if (const Vec3 flat = flat_at(vertex); flat != Vec3{}) {
                add(flat, 0, 0);
            } else {
                fit_at(vertex);
            }
        }
        return std::move(out_);
    }

private:
    void add(Vec3 normal, double mean, double gaussian) {
        out_.normals.push_back(normal);
        out_.mean.push_back(mean);
        out_.gaussian.push_back(gaussian);
    }

    /// The normal of a flat that the vertex lies in or on the edge of, or else zero. A flat's
    /// triangles are large, so a tilted normal at its edge would show far into it.
    Vec3 flat_at(std::uint32_t vertex) const {
        const std::span<const std::uint32_t> round = corners_.at(vertex);
        const auto area = [this](std::uint32_t corner) { return norm(areas_[corner / 3]); };
        const Vec3 normal = normalized(areas_[*std::ranges::max_element(round, {}, area) / 3]);
        double flat = 0;
        double rest = 0;
        int count = 0;
        for (const std::uint32_t corner : round) {
            const bool in_plane = dot(areas_[corner / 3], normal) >= (1 - 1e-8) * area(corner);
            (in_plane ? flat : rest) += area(corner);
            count += in_plane ? 1 : 0;
        }
        return count > 1 && flat > 5 * rest ? normal : Vec3{};
    }

    /// Adds to `near_` the neighbours of `of` that are not there yet.
    void gather(std::uint32_t centre, std::uint32_t of) {
        for (const std::uint32_t corner : corners_.at(of)) {
            for (const std::uint32_t steps : {1, 2}) {
                const std::uint32_t other = vertex_after(out_.mesh, corner, steps);
                if (std::exchange(taken_for_[other], centre) != centre) {
                    near_.push_back(other);
                }
            }
        }
    }

    void fit_at(std::uint32_t vertex) {
        near_.clear();
        taken_for_[vertex] = vertex;
        gather(vertex, vertex);
        const std::size_t first_ring = near_.size();
        for (std::size_t i = 0; i < first_ring; ++i) {
            // Beyond the hub of a large fan lie points that are nowhere near.
            if (corners_.at(near_[i]).size() <= largest_fan) {
                gather(vertex, near_[i]);
            }
        }
        const Vec3 centre = out_.mesh.vertices[vertex];
        Vec3 up;
        double reach = 0;
        for (const std::uint32_t corner : corners_.at(vertex)) {
            up = up + normalized(areas_[corner / 3]);
            reach += norm(out_.mesh.vertices[vertex_after(out_.mesh, corner, 1)] - centre);
        }
        up = normalized(up);
        reach /= corners_.at(vertex).size();
        if (reach == 0 || up == Vec3{}) {
            add(up, 0, 0);
            return;
        }
        const Vec3 along = std::abs(up.x) < 0.9 ? Vec3{1, 0, 0} : Vec3{0, 1, 0};
        const Vec3 v_axis = normalized(cross(up, along));
        const Vec3 u_axis = cross(v_axis, up);
        QuadraticFit fit;
        for (std::size_t i = 0; i < near_.size(); ++i) {
            const Vec3 to = (1 / reach) * (out_.mesh.vertices[near_[i]] - centre);
            const double weight = (i < first_ring ? 1 : 0.2) / std::pow(0.2 + dot(to, to), 2);
            fit.add(dot(to, u_axis), dot(to, v_axis), dot(to, up), weight);
        }
        const auto [p, q, r, s, t] = fit.solve();
        const double slope = 1 + p * p + q * q;
        add(normalized(up - p * u_axis - q * v_axis),
            (2 * p * q * s - (1 + q * q) * r - (1 + p * p) * t) /
                (2 * slope * std::sqrt(slope) * reach),
            (r * t - s * s) / std::pow(slope * reach, 2));
    }

    std::vector<Vec3> areas_;
    CurvedMesh out_;
    CornerLists corners_;
    std::vector<std::uint32_t> near_;
    std::vector<std::uint32_t> taken_for_;  ///< The last vertex whose `near_` held each vertex.
};

}  // namespace
}  // namespace shading

CurvedMesh curved_mesh(const Mesh& mesh) {
    return shading::CurvatureEstimator(mesh).run();
}

}  // namespace hullvar
