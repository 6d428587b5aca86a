// Lays a grid of faces over a hull's lofted waterlines.
//
// u runs from −1 at the stern to 1 at the stem, and v from the keel's centreline over the bottom,
// up the side and across the deck. Both slow down toward an edge at which the hull is round, so
// that y, and not x or z, grows in proportion to them there.
#include "hull/fitting/lofted_faces.hpp"

#include <algorithm>

#include "hull/faces/approximate.hpp"
#include "hull/fitting/half_breadths.hpp"
#include "hull/fitting/tune.hpp"

namespace hullvar::fitting {
namespace {

/// How near the faces come to the loft, and to the offsets themselves, as fractions of the beam.
const double loft_tolerance = tune("TOL", 1.5e-4);
constexpr double offset_tolerance = 5e-5;

/// Where a rising function of a number in `range` takes `value`.
template <class Function>
double where(Interval range, Function function, double value) {
    for (int i = 0; i < 36; ++i) {
        (function(range.middle()) < value ? range.low : range.high) = range.middle();
    }
    return range.middle();
}

/// The parallel middle body, if the stations show one within `common`, or else a single place.
Interval middle_of(const OffsetTable& table, Interval common, double midship) {
    const double tolerance = 1e-7 * greatest_half_breadth(table);
    const auto is_alike = [&](std::optional<double> a, std::optional<double> b) {
        return a && b && std::abs(*a - *b) < tolerance;
    };
    const double margin = 0.1 * common.length();
    const double single = std::clamp(midship, common.low + 3 * margin, common.high - 3 * margin);
    Interval longest{single, single};
    Interval run;
    for (std::size_t i = 1; i < table.rows.size(); ++i) {
        if (std::ranges::equal(table.rows[i - 1].half_breadths, table.rows[i].half_breadths, is_alike)) {
            run.add(std::max(table.rows[i - 1].x, common.low + 0.1 * margin));
            run.add(std::min(table.rows[i].x, common.high - 0.1 * margin));
            longest = run.length() > longest.length() ? run : longest;
        } else {
            run = {};
        }
    }
    return longest;
}

class FaceLofter {
public:
    FaceLofter(const WaterlineTable& waterlines, const Variables& variables, const EndLine& stern,
               const EndLine& stem, Interval middle)
        : waterlines_(waterlines),
          ends_{&stern, &stem},
          middle_(middle),
          half_breadths_(waterlines, variables, stern, stem, middle),
          heights_{waterlines.table.waterlines.front()} {
        double top = waterlines.table.waterlines.back();
        for (const OffsetTable::Row& row : waterlines.table.rows) {
            top = waterlines.deck ? std::min(top, waterlines.deck->at(row.x)) : top;
        }
        const double depth = top - heights_[0];
        for (const double foot : {std::min(stern.foot(), stem.foot()), std::max(stern.foot(), stem.foot())}) {
            if (foot > heights_.back() + 1e-3 * depth && foot < top - 1e-3 * depth) {
                heights_.push_back(foot);
            }
        }
        sheer_from_ = std::max(heights_.back(), top - 0.4 * depth);
        heights_.push_back(top);
        lengths_ = {middle.low - stern.edge(top - depth / 2), stem.edge(top - depth / 2) - middle.high};
        parallel_ = middle.length() / (lengths_[0] + lengths_[1]);
    }

    FaceGrid faces() const {
        const double beam = 2 * greatest_half_breadth(waterlines_.table);
        Approximation wanted{.deck_at = side_top(),
                             .tolerance = loft_tolerance * beam,
                             .marks = marks(),
                             .mark_tolerance = offset_tolerance * beam};
        constexpr int spans = 16;
        for (int i = 0; i <= spans; ++i) {
            wanted.u.push_back({-parallel_ - 1 + 1.0 * i / spans, i == 0 || (i == spans && parallel_ > 0)});
        }
        for (int i = parallel_ > 0 ? 0 : 1; i <= spans; ++i) {
            wanted.u.push_back({parallel_ + 1.0 * i / spans, i == 0 || i == spans});
        }
        wanted.v = {{-1}, {0}};
        for (std::size_t block = 0; block + 1 < heights_.size(); ++block) {
            const int count = 3 + 12 * (heights_[block + 1] - heights_[block]) / (heights_.back() - heights_[0]);
            for (int i = 1; i <= count; ++i) {
                wanted.v.push_back({block + 1.0 * i / count, i == count});
            }
        }
        wanted.v.push_back({side_top() + 1});
        FaceGrid grid = approximate([this](double v) { return row_at(v); }, std::move(wanted));
        grid.stern_estimated = ends_[0]->is_estimated();
        grid.stem_estimated = ends_[1]->is_estimated();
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
        const double slowing = block == 0 ? 1 : heights_[block] == ends_[end]->foot() ? std::pow(outward, 3) : 0;
        const double level = t == 1 ? heights_[block + 1] : mix(heights_[block], heights_[block + 1], mix(t, t * t, slowing));
        if (!waterlines_.deck || level <= sheer_from_) {
            return level;
        }
        const double share = (level - sheer_from_) / (heights_.back() - sheer_from_);
        return level + (waterlines_.deck->at(x) - heights_.back()) * share * share * share;
    }

    /// Where the row at v ends: x, and the level there.
    Vec2 end_at(double v, std::size_t end) const {
        Vec2 point{end == 0 ? middle_.low : middle_.high, 0};
        for (int i = 0; i < (waterlines_.deck ? 20 : 1); ++i) {
            point.y = level_at(v, end, 1, point.x);
            point.x = ends_[end]->edge(point.y);
        }
        return point;
    }

    /// The point of the side at u, as (x, level), on a row that has these ends.
    Vec2 place_at(double u, double v, const std::array<Vec2, 2>& row_ends) const {
        if (std::abs(u) <= parallel_) {
            const double x = parallel_ > 0 ? mix(middle_.low, middle_.high, (u / parallel_ + 1) / 2) : middle_.low;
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
            const bool closed = Vec2{x, level} == row_ends[end] && (level < ends_[end]->foot() ||
                                 (level == ends_[end]->foot() && ends_[end]->first_open() > 0));
            const double y = closed ? 0 : half_breadths_.at(x, level);
            const double z = waterlines_.warp.height(x, level);
            const double share = 1 - std::abs(v - on_side);
            const double camber = v > on_side && waterlines_.camber ? waterlines_.camber->at(x) : 0;
            return Vec3{x, share * y, z + camber * y * (1 - share * share)};
        };
    }

    /// The (u, v) of every offset.
    std::vector<Vec2> marks() const {
        std::vector<Vec2> result;
        const auto add = [&](double x, double level) {
            const std::size_t end = x > middle_.low ? 1 : 0;
            Vec2 at{0, 0};
            for (int round = 0; round < 2; ++round) {
                const double outward = round == 0 ? 0.5 : std::max(0.0, std::abs(at.x) - parallel_);
                at.y = where({0, side_top()}, [&](double v) { return level_at(v, end, outward, x); }, level);
                const std::array row_ends{end_at(at.y, 0), end_at(at.y, 1)};
                at.x = where({-1 - parallel_, 1 + parallel_},
                             [&](double u) { return place_at(u, at.y, row_ends).x; }, x);
            }
            result.push_back(at);
        };
        const OffsetTable& table = waterlines_.table;
        for (std::size_t i = 0; i < table.rows.size(); ++i) {
            for (std::size_t j = 0; j < table.waterlines.size() && waterlines_.waterlines_are_offsets; ++j) {
                if (table.rows[i].half_breadths[j] > 0.0) {
                    add(table.rows[i].x, table.waterlines[j]);
                }
            }
            for (const Yz point : waterlines_.between[i]) {
                add(table.rows[i].x, point.z);
            }
        }
        return result;
    }

    const WaterlineTable& waterlines_;
    std::array<const EndLine*, 2> ends_;
    Interval middle_;
    HalfBreadths half_breadths_;
    std::vector<double> heights_;  ///< The keel, the foot of each transom, and the lowest deck.
    double sheer_from_ = 0;        ///< The rows above this level rise with the deck.
    std::array<double, 2> lengths_{};  ///< Of the after and the fore body.
    double parallel_ = 0;              ///< The middle body runs from this u aft to this u forward.
};

}  // namespace

std::optional<FaceGrid> lofted_faces(const WaterlineTable& waterlines, double midship) {
    const Variables variables(waterlines.table);
    const EndLine stern(waterlines, variables, false);
    const EndLine stem(waterlines, variables, true);
    Interval common{-HUGE_VAL, HUGE_VAL};
    const std::vector<double>& levels = waterlines.table.waterlines;
    for (int i = 0; i <= 400; ++i) {
        const double level = mix(levels.front(), levels.back(), std::pow(i / 400.0, 2));
        common = {std::max(common.low, stern.edge(level)), std::min(common.high, stem.edge(level))};
    }
    if (!(common.length() > 0)) {
        return std::nullopt;
    }
    return FaceLofter(waterlines, variables, stern, stem, middle_of(waterlines.table, common, midship))
        .faces();
}

FittedProfiles profiles_of(const WaterlineTable& waterlines) {
    const Variables variables(waterlines.table);
    const auto profile = [&](bool fore) {
        const EndLine end(waterlines, variables, fore);
        FittedProfile result{end.points(), end.is_estimated()};
        for (Vec2& point : result.points) {
            point.y = waterlines.warp.height(point.x, point.y);
        }
        return result;
    };
    return {profile(true), profile(false)};
}

}  // namespace hullvar::fitting
