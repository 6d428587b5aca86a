#pragma once

#include <vector>

#include "hull/faces/face_grid.hpp"

namespace hullvar::io {

/// The faces of a surface's port side, made fit for a CAD solid: a row either has some width or
/// none at all, and every bay has some length. Station s is the aft end of bay s, and knot r the
/// lower edge of row r.
class PatchGrid : public FaceGrid {
public:
    explicit PatchGrid(const Surface& surface);

    /// Nothing in a skinned hull's grid is shorter than this, unless it has no length at all.
    double least() const { return least_; }

    bool is_point(std::size_t station, std::size_t row) const {
        return hullvar::is_point(span(3 * station, row));
    }
    /// Of the control polygon, so a little more than the curve's.
    double girth(std::size_t station, std::size_t row) const;
    /// Halfway up the side.
    double length(std::size_t bay) const;

private:
    void drop_idle_steps();
    void blunt_ends();
    void snap(std::size_t station);
    void snap_inner_columns(std::size_t bay);
    void space_knots();

    double least_ = 0;
};

/// A block of patches with no knuckle in it, each of whose sides is a curve or a single point.
struct Strake {
    std::size_t first_bay = 0;
    std::size_t end_bay = 0;
    std::vector<std::size_t> rows;  ///< Any between them are collapsed.
};

/// They cover the shell of the port side. A knuckle is a turn of more than `knuckle` degrees.
std::vector<Strake> strakes_of(const PatchGrid& grid, double knuckle);

}  // namespace hullvar::io
