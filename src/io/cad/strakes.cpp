// Joins a surface's patches into faces, between its knuckles, points and steps.
#include <map>

#include "hull/spans.hpp"
#include "io/cad/patch_grid.hpp"

namespace hullvar::io {
namespace {

/// A patch is asked for its normal just inside its edge, where it is sure to have one.
constexpr double off_edge = 1e-4;

template <class Normals>
bool is_knuckle(double knuckle, Normals normals_at) {
    const std::array places{0.2, 0.5, 0.8};
    return std::any_of(places.begin(), places.end(), [&](double t) {
        const auto [a, b] = normals_at(t);
        return dot(a, b) < std::cos(radians(knuckle));
    });
}

/// Whether a row changes its width abruptly in a bay, as it does at a step in the deck.
bool jumps(const PatchGrid& grid, std::size_t bay, std::size_t row) {
    const double aft = grid.girth(bay, row);
    return grid.length(bay) < 100 * grid.least() &&
           std::abs(grid.girth(bay + 1, row) - aft) > 0.01 * aft;
}

bool runs_on(const PatchGrid& grid, double knuckle, std::size_t station, std::size_t row) {
    if (grid.is_lofted) {
        return station < grid.bays() && !grid.is_point(station, row);
    }
    return station < grid.bays() && grid.is_shell(station, row) && !grid.is_point(station, row) &&
           grid.pole(3 * station, 3 * row).y + grid.pole(3 * station, 3 * row + 3).y > 0 &&
           !jumps(grid, station - 1, row) && !is_knuckle(knuckle, [&](double t) {
               return std::pair{grid.normal(station - 1, row, 1 - off_edge, t),
                                grid.normal(station, row, off_edge, t)};
           });
}

bool takes_row(const PatchGrid& grid, double knuckle, const Strake& strake, std::size_t row) {
    if (grid.is_lofted) {
        return row > 1 && row != grid.deck_row;
    }
    const std::size_t below = strake.rows.back();
    for (const std::size_t station : {strake.first_bay, strake.end_bay}) {
        if (grid.is_point(station, below) != grid.is_point(station, row)) {
            return false;
        }
    }
    for (std::size_t bay = strake.first_bay; bay < strake.end_bay; ++bay) {
        for (std::size_t between = below + 1; between < row; ++between) {
            if (!grid.is_collapsed(bay, between)) {
                return false;
            }
        }
        if (is_knuckle(knuckle, [&](double t) {
                return std::pair{grid.normal(bay, below, t, 1 - off_edge),
                                 grid.normal(bay, row, t, off_edge)};
            })) {
            return false;
        }
    }
    return true;
}

}  // namespace

std::vector<Strake> strakes_of(const PatchGrid& grid, double knuckle) {
    std::vector<Strake> strakes;
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> latest;  // By first and end bay.
    for (std::size_t row = 0; row < grid.rows(); ++row) {
        for (std::size_t first = 0, end = 1; first < grid.bays(); first = end++) {
            if (!grid.is_shell(first, row)) {
                continue;
            }
            while (runs_on(grid, knuckle, end, row)) {
                ++end;
            }
            const auto found = latest.find({first, end});
            Strake* const below = found == latest.end() ? nullptr : &strakes[found->second];
            if (below != nullptr && takes_row(grid, knuckle, *below, row)) {
                below->rows.push_back(row);
            } else {
                latest[{first, end}] = strakes.size();
                strakes.push_back({first, end, {row}});
            }
        }
    }
    return strakes;
}

}  // namespace hullvar::io
