// Lays a grid of faces over a hull's lofted waterlines.
//
// u runs from the stern to the stem, and v from the keel's centreline over the bottom,
// up the side and across the deck. Both slow down toward an edge at which the hull is round, so
// that y, and not x or z, grows in proportion to them there.
#include "hull/fitting/lofted_faces.hpp"

#include <algorithm>

#include "geometry/bisect.hpp"
#include "hull/faces/approximate.hpp"

namespace hullvar::fitting {
namespace {

/// Between the offsets the faces may stray this many times farther from the loft.
constexpr double leeway_between = 3;

class FaceLofter {
public:
    explicit FaceLofter(const LoftedSide& side)
        : side_(side),
          waterlines_(side.waterlines()),
          middle_(side.middle()),
          feet_{side.foot(0), side.foot(1)},
          heights_{waterlines_.table.waterlines.front()} {
        double top = waterlines_.table.waterlines.back();
        for (const OffsetTable::Row& row : waterlines_.table.rows) {
            top = waterlines_.deck ? std::min(top, waterlines_.deck->at(row.x)) : top;
        }
        const double depth = top - heights_[0];
        for (const double foot :
             {std::min(side.foot(0), side.foot(1)), std::max(side.foot(0), side.foot(1))}) {
            if (foot > heights_.back() + 1e-3 * depth && foot < top - 1e-3 * depth) {
                heights_.push_back(foot);
            }
        }
        sheer_from_ = std::max(heights_.back(), top - 0.4 * depth);
        heights_.push_back(top);
        for (const std::size_t end : {0, 1}) {
            const double root = end == 0 ? middle_.low : middle_.high;
            lengths_[end] = std::abs(side.edge(end, top - depth / 2, root) - root);
        }
        parallel_ = middle_.length() / (lengths_[0] + lengths_[1]);
    }

    FaceGrid faces(double tolerance) const {
        Approximation wanted{.deck_at = side_top(),
                             .tolerance = leeway_between * tolerance,
                             .marks = marks(),
                             .mark_tolerance = tolerance};
        constexpr int spans = 16;
        for (int i = 0; i <= spans; ++i) {
            wanted.u.push_back(
                {-parallel_ - 1 + 1.0 * i / spans, i == 0 || (i == spans && parallel_ > 0)});
        }
        for (int i = parallel_ > 0 ? 0 : 1; i <= spans; ++i) {
            wanted.u.push_back({parallel_ + 1.0 * i / spans, i == 0 || i == spans});
        }
        wanted.v = {{-1}, {0}};
        for (std::size_t block = 0; block + 1 < heights_.size(); ++block) {
            const int count =
                3 + 12 * (heights_[block + 1] - heights_[block]) / (heights_.back() - heights_[0]);
            for (int i = 1; i <= count; ++i) {
                wanted.v.push_back({block + 1.0 * i / count, i == count});
            }
        }
        wanted.v.push_back({side_top() + 1});
        FaceGrid grid = approximate([this](double v) { return row_at(v); }, std::move(wanted));
        grid.stern_estimated = side_.is_estimated(0);
        grid.stem_estimated = side_.is_estimated(1);
        return grid;
    }

private:
    /// The side has a *block* of rows between each two `heights_`, and v grows by one over each.
    double side_top() const { return heights_.size() - 1.0; }

    /// The level of the side at x. `outward` runs from 0 amidships to 1 at the end.
    double level_at(double v, std::size_t end, double outward, double x) const {
        const std::size_t block = std::min<std::size_t>(v, heights_.size() - 2);
        const double t = v - block;
        // Breadth grows as the square root of the height above the keel, or above a transom's foot.
        const double slowing = block == 0                      ? 1
                               : heights_[block] == feet_[end] ? std::pow(outward, 3)
                                                               : 0;
        const double level =
            t == 1 ? heights_[block + 1]
                   : mix(heights_[block], heights_[block + 1], mix(t, t * t, slowing));
        if (!waterlines_.deck || level <= sheer_from_) {
            return level;
        }
        const double share = (level - sheer_from_) / (heights_.back() - sheer_from_);
        return level + (waterlines_.deck->at(x) - heights_.back()) * share * share * share;
    }

    /// Where the row at v ends: x, and the level there.
    Vec2 end_at(double v, std::size_t end) const {
        Vec2 point{end == 0 ? middle_.low : middle_.high, 0};
        for (int i = 0; i < (waterlines_.deck || waterlines_.dome ? 20 : 1); ++i) {
            point.y = level_at(v, end, 1, point.x);
            point.x = side_.edge(end, point.y, point.x);
        }
        return point;
    }

    /// The point of the side at u, as (x, level), on a row that has these ends.
    Vec2 place_at(double u, double v, const std::array<Vec2, 2>& row_ends) const {
        if (std::abs(u) <= parallel_) {
            const double x = parallel_ > 0 ? mix(middle_.low, middle_.high, (u / parallel_ + 1) / 2)
                                           : middle_.low;
            return {x, level_at(v, 0, 0, x)};
        }
        const std::size_t end = u > 0 ? 1 : 0;
        const double outward = std::abs(u) - parallel_;
        if (outward > 1 - 1e-12) {
            return row_ends[end];
        }
        // Columns are parallel to the profile at the end, and upright and evenly spaced amidships.
        const double root = end == 0 ? middle_.low : middle_.high;
        const double s = 1 - outward;
        const double pace = (lengths_[0] + lengths_[1]) / 2 / lengths_[end];
        const double middle_slope = std::clamp(1.5 * pace, 0.5, 2.6);
        const double share = 1 - Cubic<double>::hermite(0, 0.03, 1, middle_slope).at(s);
        const double reach = std::abs(row_ends[end].x - root);
        const double distance = share * lengths_[end] / (1 + share * (lengths_[end] / reach - 1));
        const double x = root + std::copysign(distance, u);
        return {x, level_at(v, end, outward, x)};
    }

    std::function<Vec3(double)> row_at(double v) const {
        const double on_side = std::clamp(v, 0.0, side_top());
        const std::array row_ends{end_at(on_side, 0), end_at(on_side, 1)};
        return [this, v, on_side, row_ends](double u) {
            const auto [x, level] = place_at(u, on_side, row_ends);
            const std::size_t end = u > 0 ? 1 : 0;
            const bool closed = Vec2{x, level} == row_ends[end] && side_.closes(end, level);
            const double y = closed ? 0 : side_.half_breadth(x, level);
            const double z = side_.height(x, level);
            const double share = 1 - std::abs(v - on_side);
            const double camber = v > on_side && waterlines_.camber ? waterlines_.camber->at(x) : 0;
            return Vec3{x, share * y, z + camber * y * (1 - share * share)};
        };
    }

    /// Every offset, with its (u, v).
    std::vector<SurfaceMark> marks() const {
        std::vector<SurfaceMark> result;
        for (const Vec3 offset : side_.offsets()) {
            const double x = offset.x;
            const std::size_t end = x > middle_.low ? 1 : 0;
            Vec2 at{0, 0};
            for (int round = 0; round < 3; ++round) {
                const double outward = round == 0 ? 0.5 : std::max(0.0, std::abs(at.x) - parallel_);
                at.y = bisect(
                    {0, side_top()}, [&](double v) { return level_at(v, end, outward, x); },
                    offset.z);
                const std::array row_ends{end_at(at.y, 0), end_at(at.y, 1)};
                at.x = bisect(
                    {-1 - parallel_, 1 + parallel_},
                    [&](double u) { return place_at(u, at.y, row_ends).x; }, x);
            }
            at.y = std::min(at.y, side_top() * (1 - 1e-9));
            result.push_back({at, {x, offset.y, side_.height(x, offset.z)}});
        }
        return result;
    }

    const LoftedSide& side_;
    const WaterlineTable& waterlines_;
    Interval middle_;
    std::array<double, 2> feet_;
    std::vector<double> heights_;      ///< The keel, the foot of each transom, and the lowest deck.
    double sheer_from_ = 0;            ///< The rows above this level rise with the deck.
    std::array<double, 2> lengths_{};  ///< Of the after and the fore body.
    double parallel_ = 0;              ///< The middle body runs from this u aft to this u forward.
};

}  // namespace

FaceGrid lofted_faces(const LoftedSide& side, double tolerance) {
    return FaceLofter(side).faces(tolerance);
}

}  // namespace hullvar::fitting
