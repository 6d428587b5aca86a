// Where a plane cuts a grid of faces.
#include <cstdint>
#include <optional>

#include "hull/faces/true_shape.hpp"

namespace hullvar {
namespace {

constexpr std::size_t rows_in_block = 8;

/// Marching squares over a grid of columns and rows. Each crossing is solved on the surface's
/// own cubic, so every point of a line lies on both the hull and the plane.
class Contours {
public:
    Contours(const FaceGrid& grid, const std::vector<Box>& boxes, const Plane& plane, double size)
        : grid_(grid), plane_(plane), knots_(grid.deck_row + 1), tolerance_(1e-4 * size) {
        // A row that lies in the plane counts as above it, whatever rounding says.
        plane_.offset -= 1e-10 * size;
        const Box* box = boxes.data();
        for (std::size_t b = 0; b < grid.bays(); ++b) {
            for (std::size_t first = 0; first < grid.deck_row; first += rows_in_block) {
                if (may_cross(*box++)) {
                    march(b, first, std::min(first + rows_in_block, grid.deck_row));
                }
            }
        }
        std::sort(links_.begin(), links_.end());
    }

    std::vector<Polyline> lines() const {
        std::vector<std::size_t> next(links_.size());
        std::vector<bool> follows(links_.size() + 1);
        for (std::size_t i = 0; i < links_.size(); ++i) {
            const auto found =
                std::lower_bound(links_.begin(), links_.end(), Link{links_[i].second, 0});
            const bool joined = found != links_.end() && found->first == links_[i].second;
            next[i] = joined ? found - links_.begin() : links_.size();
            follows[next[i]] = true;
        }
        std::vector<Polyline> lines;
        std::vector<bool> used(links_.size() + 1);
        used.back() = true;
        for (const bool loops : {false, true}) {
            for (std::size_t first = 0; first < links_.size(); ++first) {
                if (used[first] || follows[first] != loops) {
                    continue;
                }
                std::vector<Crossing> line{crossing_on(links_[first].first)};
                for (std::size_t i = first; !used[i]; i = next[i]) {
                    used[i] = true;
                    const Crossing point = crossing_on(links_[i].second);
                    // The face of a step is crossed in one stroke.
                    const std::size_t n = line.size();
                    if (n > 1 && point.at.x == line[n - 1].at.x && point.at.x == line[n - 2].at.x) {
                        line.pop_back();
                    }
                    if (point.at != line.back().at) {
                        line.push_back(point);
                    }
                }
                if (line.size() > 1) {
                    lines.push_back(smoothed(line));
                }
            }
        }
        return lines;
    }

private:
    static constexpr std::size_t steps = 4;  ///< Columns in a bay.

    /// A point of a line, and where it is on the surface: `u` counts bays and `v` rows.
    struct Crossing {
        Vec3 at;
        double u = 0;
        double v = 0;
    };

    /// The grid edge that leaves a node forward along its row, or up along its column.
    using Edge = std::uint64_t;
    using Link = std::pair<Edge, Edge>;
    Edge edge(std::size_t column, std::size_t knot, bool forward) const {
        return 2 * (column * knots_ + knot) + (forward ? 1 : 0);
    }

    bool may_cross(const Box& box) const {
        const Vec3 centre{box.x.middle(), box.y.middle(), box.z.middle()};
        const double radius = std::abs(plane_.normal.x) * (box.x.high - box.x.low) +
                              std::abs(plane_.normal.y) * (box.y.high - box.y.low) +
                              std::abs(plane_.normal.z) * (box.z.high - box.z.low);
        return std::abs(plane_.height(centre)) <= 0.5001 * radius;
    }

    Cubic<double> above(const Curve& curve) const {
        return {{plane_.height(curve.p[0]), plane_.height(curve.p[1]), plane_.height(curve.p[2]),
                 plane_.height(curve.p[3])}};
    }

    void march(std::size_t b, std::size_t first_row, std::size_t end_row) {
        const auto wet_poles = [](const Cubic<double>& height) {
            return std::ranges::count_if(height.p, [](double each) { return each < 0; });
        };
        Cubic<double> lower = above(grid_.track(b, 3 * first_row));
        for (std::size_t row = first_row; row < end_row; ++row) {
            const Cubic<double> upper = above(grid_.track(b, 3 * row + 3));
            const auto wet = wet_poles(lower) + wet_poles(upper);
            const bool on_both_sides = wet > 0 && wet < 8;
            if (on_both_sides && !grid_.is_on_centreplane(b, row)) {
                march_patch(b, row, lower, upper);
            }
            lower = upper;
        }
    }

    /// `lower` and `upper` are the heights of the patch's edges above the plane.
    void march_patch(std::size_t b, std::size_t row, const Cubic<double>& lower,
                     const Cubic<double>& upper) {
        std::array<bool, 4> wet{false, lower.p[0] < 0, upper.p[0] < 0, false};
        for (std::size_t s = 0; s < steps; ++s) {
            const double t = static_cast<double>(s + 1) / steps;
            wet = {wet[1], lower.at(t) < 0, upper.at(t) < 0, wet[2]};
            const std::size_t column = b * steps + s;
            const std::array<Edge, 4> sides{edge(column, row, true), edge(column + 1, row, false),
                                            edge(column, row + 1, true), edge(column, row, false)};
            // Going round the cell, a line runs from where we leave the water to where we return.
            for (std::size_t k = 0; k < 4; ++k) {
                if (wet[k] && !wet[(k + 1) % 4]) {
                    std::size_t back = k + 1;
                    while (!wet[(back + 1) % 4]) {
                        ++back;
                    }
                    links_.emplace_back(sides[k], sides[back % 4]);
                }
            }
        }
    }

    Crossing crossing_on(Edge id) const {
        const std::size_t column = id / 2 / knots_;
        const std::size_t knot = id / 2 % knots_;
        const std::size_t b = std::min(column / steps, grid_.bays() - 1);
        const double t = static_cast<double>(column - b * steps) / steps;
        const bool forward = id % 2 == 1;
        const Curve curve =
            forward ? grid_.track(b, 3 * knot).part(t, t + 1.0 / steps) : grid_.span_at(b, knot, t);
        const Cubic<double> height = above(curve);
        const Roots roots = crossings(height);
        const double nearer_end = std::abs(height.p[0]) < std::abs(height.p[3]) ? 0 : 1;
        const double root = roots.count > 0 ? roots.t[0] : nearer_end;
        return {curve.at(root), b + t + (forward ? root / steps : 0), knot + (forward ? 0 : root)};
    }

    /// The line's point about halfway between two that lie on one patch.
    std::optional<Crossing> halfway(const Crossing& from, const Crossing& to) const {
        const double u = (from.u + to.u) / 2;
        const double v = (from.v + to.v) / 2;
        const std::size_t b = std::min(static_cast<std::size_t>(u), grid_.bays() - 1);
        const std::size_t row = std::min(static_cast<std::size_t>(v), knots_ - 2);
        const bool along = steps * std::abs(to.u - from.u) > std::abs(to.v - from.v);
        const Curve curve = along ? grid_.span_at(b, row, u - b) : grid_.track_at(b, row, v - row);
        const Roots roots = crossings(above(curve));
        if (roots.count != 1) {
            return std::nullopt;
        }
        const double root = roots.t[0];
        return Crossing{curve.at(root), along ? u : b + root, along ? row + root : v};
    }

    /// Adds points between two until the chords stay within the tolerance.
    void fill_in(const Crossing& from, const Crossing& to, int depth, Polyline& line) const {
        const std::optional<Crossing> middle = depth < 4 ? halfway(from, to) : std::nullopt;
        if (!middle || dot(middle->at - from.at, to.at - middle->at) <= 0 ||
            norm(cross(middle->at - from.at, normalized(to.at - from.at))) < tolerance_) {
            return;
        }
        fill_in(from, *middle, depth + 1, line);
        line.push_back(middle->at);
        fill_in(*middle, to, depth + 1, line);
    }

    /// Only a chord at whose ends the line turns is looked into.
    Polyline smoothed(const std::vector<Crossing>& points) const {
        Polyline line{points.front().at};
        for (std::size_t i = 1; i < points.size(); ++i) {
            const Vec3 chord = points[i].at - points[i - 1].at;
            const auto bends = [&](std::size_t k) {
                return k > 0 && k < points.size() &&
                       norm(cross(chord, normalized(points[k].at - points[k - 1].at))) >
                           8 * tolerance_;
            };
            if (chord.x != 0 && (bends(i - 1) || bends(i + 1))) {
                fill_in(points[i - 1], points[i], 0, line);
            }
            line.push_back(points[i].at);
        }
        return line;
    }

    const FaceGrid& grid_;
    Plane plane_;
    std::size_t knots_;
    double tolerance_;
    std::vector<Link> links_;
};

}  // namespace

std::vector<Box> contour_boxes(const FaceGrid& grid) {
    std::vector<Box> boxes;
    for (std::size_t bay = 0; bay < grid.bays(); ++bay) {
        for (std::size_t first = 0; first < grid.deck_row; first += rows_in_block) {
            Box& box = boxes.emplace_back();
            const std::size_t last = std::min(first + rows_in_block, grid.deck_row);
            // A line is found by where it crosses the edges between rows.
            for (std::size_t knot = first; knot <= last; ++knot) {
                for (const Vec3 pole : grid.track(bay, 3 * knot).p) {
                    box.add(pole);
                }
            }
        }
    }
    return boxes;
}

std::vector<Polyline> contours(const FaceGrid& grid, const std::vector<Box>& boxes,
                               const Plane& plane, double beam) {
    return Contours(grid, boxes, plane, beam).lines();
}

}  // namespace hullvar
