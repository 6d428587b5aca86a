// Makes the triangles of a hull's port side fit for a mesher or a printer, and mirrors them.
//
// Rows that gather at a stem give needles, and a thin fin may touch its mirror image. Needles are
// removed by collapsing and flipping edges, but only where that keeps the mesh a manifold (the link
// condition of Dey and others, "Topology preserving edge contraction", 1999). Small folds go the
// same way.
#include "hull/faces/half_mesh.hpp"

#include <algorithm>
#include <iterator>
#include <numeric>

#include "hull/faces/crossings.hpp"

namespace hullvar {
namespace {

using Index = std::uint32_t;
constexpr Index no_index = -1;
/// As a multiple of the shortest edge that the mesh keeps. A wider fold is a fault of the hull,
/// which the mesh should not hide.
constexpr double widest_fold = 400;
constexpr int ironing_rounds = 24;

class HalfMesh {
public:
    HalfMesh(Mesh port, double least)
        : points_(std::move(port.vertices)), fans_(points_.size()), least_(least) {
        for (Vec3& point : points_) {
            point.y = point.y < least / 4 ? 0 : point.y;
        }
        std::ranges::for_each(fans_, [](std::vector<Index>& fan) { fan.reserve(8); });
        triangles_.reserve(port.triangles.size());
        for (const Triangle& triangle : port.triangles) {
            add(triangle);
        }
    }

    Mesh both_sides(Folds folds) && {
        for (int round = 0; round < 8 && remove_needles(); ++round) {
        }
        part_sides();
        if (folds == Folds::ironed_out) {
            iron_out_folds();
        }
        Mesh mesh;
        std::vector<std::array<Index, 2>> copies(points_.size(), {no_index, no_index});
        const auto copy = [&](Index index, bool mirrored) {
            const Vec3 p = points_[index];
            mirrored = mirrored && p.y != 0;
            Index& slot = copies[index][mirrored ? 1 : 0];
            if (slot == no_index) {
                slot = mesh.vertices.size();
                mesh.vertices.push_back({p.x, mirrored ? -p.y : p.y, p.z});
            }
            return slot;
        };
        for (const auto& [a, b, c] : triangles_) {
            if (a != no_index) {
                mesh.triangles.push_back({copy(a, false), copy(b, false), copy(c, false)});
                mesh.triangles.push_back({copy(a, true), copy(c, true), copy(b, true)});
            }
        }
        return mesh;
    }

private:
    bool is_central(Index vertex) const { return points_[vertex].y == 0; }

    Vec3 normal_of(const Triangle& t) const {
        return cross(points_[t[1]] - points_[t[0]], points_[t[2]] - points_[t[0]]);
    }

    /// A triangle on the centreplane would cancel its mirror image, so it is left out.
    void add(const Triangle& t) {
        if (t[0] != t[1] && t[1] != t[2] && t[2] != t[0] &&
            !(is_central(t[0]) && is_central(t[1]) && is_central(t[2]))) {
            for (const Index vertex : t) {
                fans_[vertex].push_back(triangles_.size());
            }
            triangles_.push_back(t);
        }
    }

    Triangle remove(Index triangle) {
        for (const Index vertex : triangles_[triangle]) {
            std::erase(fans_[vertex], triangle);
        }
        return std::exchange(triangles_[triangle], {no_index, no_index, no_index});
    }

    /// The triangle that runs from one vertex to another, and its third vertex.
    std::pair<Index, Index> along(Index from, Index to) const {
        for (const Index triangle : fans_[from]) {
            const Triangle& t = triangles_[triangle];
            for (std::size_t k = 0; k < 3; ++k) {
                if (t[k] == from && t[(k + 1) % 3] == to) {
                    return {triangle, t[(k + 2) % 3]};
                }
            }
        }
        return {no_index, no_index};
    }

    bool are_joined(Index a, Index b) const {
        return along(a, b).first != no_index || along(b, a).first != no_index;
    }

    /// Moves one vertex onto another, unless that would pinch the mesh or turn a triangle over.
    /// In a fold, some triangles must be turned over.
    bool collapse(Index gone, Index kept, bool in_fold = false) {
        if (is_central(gone) && !is_central(kept)) {
            return false;
        }
        const std::array wings{along(gone, kept).second, along(kept, gone).second};
        for (const Index triangle : fans_[gone]) {
            Triangle t = triangles_[triangle];
            for (const Index other : t) {
                if (other != gone && other != kept && other != wings[0] && other != wings[1] &&
                    are_joined(other, kept)) {
                    return false;
                }
            }
            const Vec3 before = normal_of(t);
            std::ranges::replace(t, gone, kept);
            if (!in_fold && dot(before, normal_of(t)) < 0 && norm(before) > least_ * least_) {
                return false;
            }
        }
        while (!fans_[gone].empty()) {
            Triangle t = remove(fans_[gone].back());
            std::ranges::replace(t, gone, kept);
            add(t);
        }
        return true;
    }

    /// Replaces the edge from `a` to `b` by the other diagonal, if `apex` all but lies on it.
    bool flip(Index a, Index b, Index apex) {
        const auto [neighbour, far] = along(b, a);
        if (neighbour == no_index || are_joined(apex, far)) {
            return false;
        }
        const Triangle first{a, far, apex};
        const Triangle second{far, b, apex};
        const Vec3 facing = normal_of({b, a, far});
        const double thin = norm(normal_of({a, b, apex}));
        const double least_area = std::min(dot(normal_of(first), normalized(facing)),
                                           dot(normal_of(second), normalized(facing)));
        if (!(least_area > thin)) {
            return false;
        }
        remove(along(a, b).first);
        remove(neighbour);
        add(first);
        add(second);
        return true;
    }

    bool remove_needles() {
        bool changed = false;
        // NOLINTNEXTLINE(modernize-loop-convert): triangles are added on the way.
        for (std::size_t i = 0, count = triangles_.size(); i < count; ++i) {
            const Triangle t = triangles_[i];
            if (t[0] == no_index) {
                continue;
            }
            const double twice_area = norm(normal_of(t));
            for (std::size_t k = 0; k < 3; ++k) {
                const Index a = t[k];
                const Index b = t[(k + 1) % 3];
                const Index apex = t[(k + 2) % 3];
                const Vec3 edge = points_[b] - points_[a];
                const double squared = dot(edge, edge);
                const bool is_flat =
                    twice_area * twice_area < 0.01 * least_ * least_ * squared &&
                    dot(points_[a] - points_[apex], points_[b] - points_[apex]) < 0;
                if (squared < least_ * least_ ? collapse(a, b) || collapse(b, a)
                                              : is_flat && flip(a, b, apex)) {
                    changed = true;
                    break;
                }
            }
        }
        return changed;
    }

    /// The triangles that reach into one of these ranges of x, and pass through another that does.
    std::vector<Triangle> crossings_within(const std::vector<Interval>& ranges) const {
        std::vector<Triangle> near;
        std::ranges::copy_if(triangles_, std::back_inserter(near), [&](const Triangle& t) {
            return t[0] != no_index &&
                   std::ranges::any_of(ranges, [x = length_of(t)](Interval each) {
                       return x.low <= each.high && each.low <= x.high;
                   });
        });
        std::vector<Triangle> crossing;
        for (const std::size_t place : crossing_triangles(points_, near)) {
            crossing.push_back(near[place]);
        }
        return crossing;
    }

    Interval length_of(const Triangle& t) const {
        const auto [low, high] = std::minmax({points_[t[0]].x, points_[t[1]].x, points_[t[2]].x});
        return {low, high};
    }

    /// Collapses the shortest edge of a triangle that can be collapsed and is within `limit`.
    void collapse_within(Triangle t, double limit) {
        const auto edge = [&](std::size_t k) {
            return norm(points_[t[k]] - points_[t[(k + 1) % 3]]);
        };
        std::array<std::size_t, 3> order{0, 1, 2};
        std::ranges::sort(order, {}, edge);
        for (const std::size_t k : order) {
            const Index a = t[k];
            const Index b = t[(k + 1) % 3];
            if (edge(k) > limit || !are_joined(a, b) || collapse(a, b) || collapse(b, a) ||
                collapse(a, b, true) || collapse(b, a, true)) {
                return;
            }
        }
    }

    /// Narrow triangles go first, and wider ones only if the fold is still there.
    void iron_out_folds() {
        std::vector<Interval> ranges{{-HUGE_VAL, HUGE_VAL}};
        for (int round = 0; round < ironing_rounds && !ranges.empty(); ++round) {
            const std::vector<Triangle> crossing = crossings_within(ranges);
            ranges.clear();
            for (const Triangle& t : crossing) {
                // A collapse moves every triangle at either end of its edge.
                Interval& range = ranges.emplace_back();
                for (const Index vertex : t) {
                    for (const Index each : fans_[vertex]) {
                        range.add(length_of(triangles_[each]).low);
                        range.add(length_of(triangles_[each]).high);
                    }
                }
                collapse_within(t, std::min(widest_fold, 4 * std::pow(1.5, round)) * least_);
            }
            if (!crossing.empty()) {
                part_sides();
            }
        }
    }

    /// Lifts each vertex and edge off the centreplane, unless the two sides are joined there.
    void part_sides() {
        for (Index vertex = 0; vertex < points_.size(); ++vertex) {
            const auto is_closed = [&](Index triangle) {
                return std::ranges::all_of(triangles_[triangle], [&](Index other) {
                    return other == vertex || (along(vertex, other).first != no_index &&
                                               along(other, vertex).first != no_index);
                });
            };
            if (is_central(vertex) && std::ranges::all_of(fans_[vertex], is_closed)) {
                points_[vertex].y = least_ / 4;
            }
        }
        // NOLINTNEXTLINE(modernize-loop-convert): triangles are added on the way.
        for (std::size_t i = 0; i < triangles_.size(); ++i) {
            for (std::size_t k = 0; k < 3 && triangles_[i][0] != no_index; ++k) {
                const Index a = triangles_[i][k];
                const Index b = triangles_[i][(k + 1) % 3];
                if (is_central(a) && is_central(b) && along(b, a).first != no_index) {
                    const auto middle = static_cast<Index>(points_.size());
                    points_.push_back(mix(points_[a], points_[b], 0.5) + Vec3{0, least_ / 4, 0});
                    fans_.emplace_back();
                    for (const auto& [from, to] : {std::pair{a, b}, {b, a}}) {
                        const auto [triangle, apex] = along(from, to);
                        remove(triangle);
                        add({from, middle, apex});
                        add({middle, to, apex});
                    }
                }
            }
        }
    }

    std::vector<Vec3> points_;
    std::vector<Triangle> triangles_;       ///< One that was removed has `no_index`.
    std::vector<std::vector<Index>> fans_;  ///< The triangles at each vertex.
    double least_;
};

}  // namespace

Mesh mirrored_and_closed(Mesh port, double least, Folds folds) {
    return HalfMesh(std::move(port), least).both_sides(folds);
}

}  // namespace hullvar
