#include "hull/faces/face_grid.hpp"

#include "hull/strip.hpp"

namespace hullvar {
namespace {

std::vector<Knot> with_cuts(const std::vector<Knot>& knots,
                            const std::vector<std::vector<double>>& cuts) {
    std::vector<Knot> result{knots.front()};
    for (std::size_t i = 0; i + 1 < knots.size(); ++i) {
        for (std::size_t k = 0; i < cuts.size() && k < cuts[i].size(); ++k) {
            result.push_back({mix(knots[i].at, knots[i + 1].at, cuts[i][k]), false});
        }
        result.push_back(knots[i + 1]);
    }
    return result;
}

/// Calls `put` with each pole of a line of `count` curves, once the curves have been cut.
template <class CurveAt, class Put>
void cut_line(std::size_t count, CurveAt curve_at, const std::vector<std::vector<double>>& cuts,
              Put put) {
    put(curve_at(0).p[0]);
    for (std::size_t i = 0; i < count; ++i) {
        const Curve whole = curve_at(i);
        const std::size_t parts = i < cuts.size() ? cuts[i].size() + 1 : 1;
        for (std::size_t k = 0; k < parts; ++k) {
            const Curve part =
                parts == 1 ? whole
                           : whole.part(k > 0 ? cuts[i][k - 1] : 0, k + 1 < parts ? cuts[i][k] : 1);
            std::for_each(part.p.begin() + 1, part.p.end(), put);
        }
    }
}

FaceGrid without_poles(const FaceGrid& grid) {
    FaceGrid copy{grid.u, grid.v, {}, grid.deck_row, grid.is_lofted};
    copy.stem_estimated = grid.stem_estimated;
    copy.stern_estimated = grid.stern_estimated;
    return copy;
}

}  // namespace

Vec3 FaceGrid::normal(std::size_t bay, std::size_t row, double along, double around) const {
    return normalized(cross(span_at(bay, row, along).derivative(around),
                            track_at(bay, row, around).derivative(along)));
}

bool FaceGrid::is_collapsed(std::size_t bay, std::size_t row) const {
    return is_point(span(3 * bay, row)) && is_point(span(3 * bay + 1, row)) &&
           is_point(span(3 * bay + 2, row)) && is_point(span(3 * bay + 3, row));
}

bool FaceGrid::is_on_centreplane(std::size_t bay, std::size_t row) const {
    return on_centreplane(span(3 * bay, row)) && on_centreplane(span(3 * bay + 1, row)) &&
           on_centreplane(span(3 * bay + 2, row)) && on_centreplane(span(3 * bay + 3, row));
}

bool FaceGrid::is_shell(std::size_t bay, std::size_t row) const {
    return !is_collapsed(bay, row) && !is_on_centreplane(bay, row);
}

bool FaceGrid::is_plane(std::size_t along) const {
    const Vec3* first = &pole(along, 0);
    return std::all_of(first, first + column_size(), [first](Vec3 p) { return p.x == first->x; });
}

Box FaceGrid::bounds() const {
    Box result;
    const auto add = [&](const Curve& curve) {
        const Interval x = range(coordinate(curve, &Vec3::x));
        const Interval y = range(coordinate(curve, &Vec3::y));
        const Interval z = range(coordinate(curve, &Vec3::z));
        result.add({x.low, y.low, z.low});
        result.add({x.high, y.high, z.high});
    };
    for (std::size_t station = 0; station <= bays(); ++station) {
        for (std::size_t knot = 0; knot <= rows(); ++knot) {
            if (station < bays()) {
                add(track(station, 3 * knot));
            }
            if (knot < rows()) {
                add(span(3 * station, knot));
            }
        }
    }
    return result;
}

std::pair<std::size_t, double> locate(const std::vector<Knot>& knots, double at) {
    const auto after = std::partition_point(knots.begin() + 1, knots.end() - 1,
                                            [at](const Knot& knot) { return knot.at <= at; });
    const double t = (at - after[-1].at) / (after->at - after[-1].at);
    return {after - knots.begin() - 1, std::clamp(t, 0.0, 1.0)};
}

FaceGrid grid_of(const std::vector<Surface::Bay>& bays, std::size_t deck_row) {
    FaceGrid grid{.deck_row = deck_row};
    for (std::size_t i = 0; i <= bays.size(); ++i) {
        grid.u.push_back({static_cast<double>(i)});
    }
    for (std::size_t i = 0; i <= bays.front().strip->rows(); ++i) {
        grid.v.push_back({static_cast<double>(i)});
    }
    grid.poles.reserve((3 * bays.size() + 1) * grid.column_size());
    for (const Surface::Bay& bay : bays) {
        for (std::size_t c = grid.poles.empty() ? 0 : 1; c < 4; ++c) {
            for (const Yz point : bay.strip->net()[c]) {
                grid.poles.push_back({bay.x.p[c], point.y, point.z});
            }
        }
    }
    return grid;
}

void open_steps(FaceGrid& grid, double length) {
    const auto length_of = [&](std::size_t bay) {
        return bay < grid.bays() ? grid.pole(3 * bay + 3, 0).x - grid.pole(3 * bay, 0).x : HUGE_VAL;
    };
    for (std::size_t bay = 0; bay < grid.bays(); ++bay) {
        const double wanted = std::min({length, length_of(bay - 1) / 3, length_of(bay + 1) / 3});
        if (const double lack = wanted - length_of(bay);
            lack > 0 && grid.is_plane(3 * bay) && grid.is_plane(3 * bay + 3)) {
            for (std::size_t c = 0; c < 4; ++c) {
                Vec3* const column = &grid.pole(3 * bay + c, 0);
                std::for_each(column, column + grid.column_size(),
                              [&](Vec3& p) { p.x += lack * (c / 3.0 - 0.5); });
            }
        }
    }
}

FaceGrid subdivided(const FaceGrid& grid, const std::vector<std::vector<double>>& bay_cuts,
                    const std::vector<std::vector<double>>& row_cuts) {
    if (!row_cuts.empty()) {
        FaceGrid taller = without_poles(grid);
        taller.v = with_cuts(grid.v, row_cuts);
        taller.deck_row = locate(taller.v, grid.v[grid.deck_row].at).first;
        for (std::size_t along = 0; along <= 3 * grid.bays(); ++along) {
            cut_line(
                grid.rows(), [&](std::size_t row) { return grid.span(along, row); }, row_cuts,
                [&](Vec3 point) { taller.poles.push_back(point); });
        }
        return bay_cuts.empty() ? taller : subdivided(taller, bay_cuts, {});
    }
    FaceGrid result = without_poles(grid);
    result.u = with_cuts(grid.u, bay_cuts);
    result.poles.reserve((3 * result.bays() + 1) * result.column_size());
    const auto copy_columns = [&](std::size_t first, std::size_t count) {
        const Vec3* const from = &grid.pole(first, 0);
        result.poles.insert(result.poles.end(), from, from + count * grid.column_size());
    };
    copy_columns(0, 1);
    for (std::size_t bay = 0; bay < grid.bays(); ++bay) {
        if (bay >= bay_cuts.size() || bay_cuts[bay].empty()) {
            copy_columns(3 * bay + 1, 3);
            continue;
        }
        const std::size_t first = result.poles.size() / result.column_size() - 1;
        result.poles.resize((first + 3 * bay_cuts[bay].size() + 4) * result.column_size());
        const std::vector<std::vector<double>> cuts{bay_cuts[bay]};
        for (std::size_t around = 0; around < result.column_size(); ++around) {
            std::size_t along = first;
            cut_line(
                1, [&](std::size_t) { return grid.track(bay, around); }, cuts,
                [&](Vec3 point) { result.pole(along++, around) = point; });
        }
    }
    return result;
}

}  // namespace hullvar
