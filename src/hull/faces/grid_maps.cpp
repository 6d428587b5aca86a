// A grid of faces under a map of space.
//
// The corners of each patch are mapped exactly, and the poles next to a corner by the map's
// derivative there. Smooth joints therefore stay smooth, and the grid stays closed.
#include "hull/faces/grid_maps.hpp"

#include <fmt/format.h>
#include <oneapi/tbb/parallel_for.h>

#include "hull/strip.hpp"
#include "hullvar/core/error.hpp"
#include "hullvar/core/text.hpp"

namespace hullvar {
namespace {

/// `near_corner(corner)` returns the function that maps the corner and the poles round it.
template <class NearCorner>
void map_poles(FaceGrid& grid, std::size_t station, NearCorner near_corner) {
    const std::size_t along = 3 * station;
    for (std::size_t around = 0; around < grid.column_size(); around += 3) {
        const auto image = near_corner(grid.pole(along, around));
        for (std::size_t i = along > 0 ? along - 1 : 0; i <= std::min(along + 1, 3 * grid.bays());
             ++i) {
            for (std::size_t k = around > 0 ? around - 1 : 0;
                 k <= std::min(around + 1, 3 * grid.rows()); ++k) {
                grid.pole(i, k) = image(grid.pole(i, k));
            }
        }
    }
}

/// The shift of sections that has been applied to some bays, without their inserted middle bodies.
class AppliedShift {
public:
    struct Insertion {
        double source_x;
        double length;
    };

    explicit AppliedShift(const std::vector<Surface::Bay>& bays) {
        double inserted = 0;
        for (const Surface::Bay& bay : bays) {
            const Cubic<double>& source = bay.strip->source_x();
            const double length = bay.x.p[3] - bay.x.p[0];
            if (source.p[3] > source.p[0]) {
                Cubic<double> x = bay.x;
                std::ranges::for_each(x.p, [&](double& value) { value -= inserted; });
                pieces_.push_back({source, x});
            } else if (length > 0) {
                if (insertions_.empty() || insertions_.back().source_x != source.p[0]) {
                    insertions_.push_back({source.p[0], 0});
                }
                insertions_.back().length += length;
                inserted += length;
            }
        }
    }

    const std::vector<Insertion>& insertions() const { return insertions_; }

    /// The new x and its derivative.
    Vec2 at(double x) const {
        const Piece& piece = *std::partition_point(pieces_.begin(), pieces_.end() - 1,
                                                   [x](auto& p) { return p.source.p[3] < x; });
        const double t = parameter_at(piece.source, x);
        const double pace = piece.source.derivative(t);
        return {piece.x.at(t), pace > 0 ? piece.x.derivative(t) / pace : 1};
    }

private:
    struct Piece {
        Cubic<double> source;
        Cubic<double> x;
    };

    std::vector<Piece> pieces_;
    std::vector<Insertion> insertions_;
};

/// Makes a break of the column that is at `x` halfway up the side, and returns its station.
std::size_t break_at(FaceGrid& grid, double x) {
    const std::size_t around = 3 * (grid.deck_row / 2);
    std::size_t bay = 0;
    while (bay + 1 < grid.bays() && grid.pole(3 * bay + 3, around).x <= x) {
        ++bay;
    }
    const double t = parameter_at(coordinate(grid.track(bay, around), &Vec3::x), x);
    // A cut right next to a station would leave a sliver of a bay.
    constexpr double margin = 0.002;
    if (t > margin && t < 1 - margin) {
        std::vector<std::vector<double>> cuts(bay + 1);
        cuts[bay] = {t};
        grid = subdivided(grid, cuts, {});
    }
    const std::size_t station = t > margin ? bay + 1 : bay;
    grid.u[station].breaks = true;
    return station;
}

void insert_parallel_body(FaceGrid& grid, std::size_t station, double length) {
    const auto after = static_cast<std::ptrdiff_t>((3 * station + 1) * grid.column_size());
    std::vector<Vec3> body;
    for (const double share : {1.0 / 3, 2.0 / 3, 1.0}) {
        for (std::size_t k = 0; k < grid.column_size(); ++k) {
            body.push_back(grid.pole(3 * station, k) + Vec3{share * length, 0, 0});
        }
    }
    std::for_each(grid.poles.begin() + after, grid.poles.end(), [&](Vec3& p) { p.x += length; });
    grid.poles.insert(grid.poles.begin() + after, body.begin(), body.end());
    const double step = (grid.u.back().at - grid.u.front().at) * length /
                        (grid.poles.back().x - grid.poles.front().x - length);
    grid.u.insert(grid.u.begin() + station, grid.u[station]);
    std::for_each(grid.u.begin() + station + 1, grid.u.end(), [&](Knot& k) { k.at += step; });
}

/// Halves the rows and bays over which a shear departs from a cubic by more than `tolerance`.
FaceGrid fine_enough(FaceGrid grid, const ShearMap& map, double tolerance) {
    const auto is_coarse = [&](const Curve& curve) {
        if ((map.fore ? curve.p[3].x < map.start : curve.p[0].x > map.start) || is_point(curve)) {
            return false;
        }
        const auto shift = [&](double t) { return map.shift(curve.at(t).x, curve.at(t).z); };
        constexpr double step = 1e-3;
        const double first = shift(0);
        const double last = shift(1);
        const auto blend = Cubic<double>::hermite(first, (shift(step) - first) / step, last,
                                                  (last - shift(1 - step)) / step);
        return std::abs(blend.at(0.4) - shift(0.4)) > tolerance;
    };
    for (int round = 0; round < 3; ++round) {
        std::vector<std::vector<double>> bay_cuts(grid.bays());
        std::vector<std::vector<double>> row_cuts(grid.rows());
        bool any = false;
        for (std::size_t bay = 0; bay < grid.bays(); ++bay) {
            // Every other line is enough to find a bend in the map.
            for (std::size_t row = (grid.bays() + bay) % 2; row < grid.rows(); row += 2) {
                if (bay_cuts[bay].empty() && is_coarse(grid.track(bay, 3 * row))) {
                    bay_cuts[bay] = {0.5};
                    any = true;
                }
                if (row_cuts[row].empty() &&
                    is_coarse(grid.span(3 * bay + (map.fore ? 3 : 0), row)) &&
                    grid.is_shell(bay, row)) {
                    row_cuts[row] = {0.5};
                    any = true;
                }
            }
        }
        if (!any) {
            break;
        }
        grid = subdivided(grid, bay_cuts, row_cuts);
    }
    return grid;
}

void refuse_leaning_back(const FaceGrid& grid, bool fore, double length) {
    for (std::size_t row = 0; row < grid.rows(); ++row) {
        double farthest = -HUGE_VAL;
        for (std::size_t bay = 0; bay < grid.bays(); ++bay) {
            const Curve track = grid.track(bay, 3 * row);
            for (const double t : {0.0, 0.25, 0.5, 0.75, 1.0}) {
                const Vec3 point = track.at(t);
                if (point.x < farthest - 1e-3 * length && grid.is_shell(bay, row)) {
                    throw NoSolution(fmt::format(
                        "The {} would lean past the vertical {} m above the baseline, where it is "
                        "steep already. Move it less, or move the points above and below with it.",
                        fore ? "stem" : "stern", short_text(point.z, 1)));
                }
                farthest = std::max(farthest, point.x);
            }
        }
    }
}

}  // namespace

FaceGrid following_bays(const SourceFaces& source, const std::vector<Surface::Bay>& bays) {
    const AppliedShift shift(bays);
    FaceGrid grid = *source.grid;
    std::vector<std::size_t> stations;
    for (const AppliedShift::Insertion& insertion : shift.insertions()) {
        stations.push_back(break_at(grid, insertion.source_x));
    }
    for (std::size_t station = 0; station <= grid.bays(); ++station) {
        // The slope of a shift may jump where the middle body ends.
        const double beside = grid.u[station].breaks ? 1e-7 * source.bounds.x.length() : 0;
        map_poles(grid, station, [&](Vec3 corner) {
            const Vec2 image = shift.at(corner.x);
            const double aft = beside > 0 ? shift.at(corner.x - beside).y : image.y;
            const double fore = beside > 0 ? shift.at(corner.x + beside).y : image.y;
            return [=, scale = source.scale](Vec3 p) {
                return Vec3{image.x + (p.x - corner.x) * (p.x < corner.x ? aft : fore),
                            scale.y * p.y, scale.z * p.z};
            };
        });
    }
    for (std::size_t i = stations.size(); i-- > 0;) {
        insert_parallel_body(grid, stations[i], shift.insertions()[i].length);
    }
    return grid;
}

FaceGrid reshaped_grid(const FaceGrid& grid, const SectionMap& map) {
    Box box;
    std::ranges::for_each(grid.poles, [&](Vec3 pole) { box.add(pole); });
    FaceGrid result = grid;
    tbb::parallel_for(std::size_t{0}, grid.u.size(), [&](std::size_t station) {
        map_poles(result, station, [&](Vec3 corner) {
            const auto move = [&](Vec3 p) { return map(p) - Yz{p.y, p.z}; };
            const Yz moved = move(corner);
            // The differences are taken toward the middle, as a map need not go on outside.
            const auto rate = [&](double Vec3::*axis, Interval range) {
                const double step = std::copysign(1e-6 * range.length(),  //
                                                  range.middle() - corner.*axis);
                Vec3 beside = corner;
                beside.*axis += step;
                return (1 / step) * (move(beside) - moved);
            };
            return [=, by_x = rate(&Vec3::x, box.x), by_y = rate(&Vec3::y, box.y),
                    by_z = rate(&Vec3::z, box.z)](Vec3 p) {
                const Vec3 d = p - corner;
                const Yz by = moved + d.x * by_x + d.y * by_y + d.z * by_z;
                return Vec3{p.x, p.y == 0 ? 0 : std::max(0.0, p.y + by.y), p.z + by.z};
            };
        });
    });
    return result;
}

FaceGrid sheared_grid(FaceGrid grid, const ShearMap& map) {
    const double length = grid.poles.back().x - grid.poles.front().x;
    open_steps(grid, 2e-4 * length);
    FaceGrid result = fine_enough(std::move(grid), map, 2e-5 * length);
    const double step = 1e-8 * length;
    const auto shift = [&](double x, double z) {
        return (map.fore ? x > map.start : x < map.start) ? map.shift(x, z) : 0;
    };
    for (std::size_t station = 0; station <= result.bays(); ++station) {
        map_poles(result, station, [&](Vec3 corner) {
            const double moved = shift(corner.x, corner.z);
            return [=, by_x = (shift(corner.x + step, corner.z) - moved) / step,
                    by_z = (shift(corner.x, corner.z + step) - moved) / step](Vec3 p) {
                return Vec3{p.x + moved + (p.x - corner.x) * by_x + (p.z - corner.z) * by_z, p.y,
                            p.z};
            };
        });
    }
    // A transom that moves as a whole stays exactly plane.
    Vec3* const end = &result.pole(map.fore ? 3 * result.bays() : 0, 0);
    const double deck = end[result.column_size() - 1].x;
    std::for_each(end, end + result.column_size(),
                  [&](Vec3& p) { p.x = std::abs(p.x - deck) < 1e-6 * length ? deck : p.x; });
    refuse_leaning_back(result, map.fore, length);
    return result;
}

}  // namespace hullvar
