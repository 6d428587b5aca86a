#pragma once

#include <vector>

#include "hullvar/geometry/cubic.hpp"
#include "hullvar/hull/surface.hpp"

namespace hullvar {

using Curve = Cubic<Vec3>;

/// Where two bays, or two rows, of a grid meet.
struct Knot {
    double at = 0;       ///< The value of the parameter.
    bool breaks = true;  ///< The derivatives may jump here, as they do at a knuckle.
};

/// The true shape of a hull's port side: a grid of bicubic Bézier patches, S(u, v).
///
/// *Rows* of patches run from stern to stem, and *bays* from the keel round to the deck's
/// centreline. The first and the last column of the grid are the stern and the stem, so a bay need
/// not lie between two transverse planes. Where an end column leaves the centreplane, as round a
/// transom, straight lines across the ship close the hull.
///
/// A patch may have no width (the flat of bottom, where there is none) or lie on the centreplane.
/// Neither is part of the shell.
struct FaceGrid {
    std::vector<Knot> u;  ///< One more than there are bays.
    std::vector<Knot> v;
    std::vector<Vec3> poles;   ///< Column after column, with three to a patch and one more.
    std::size_t deck_row = 0;  ///< The first row of the deck.
    /// It is one smooth spline for each of the bottom, the side and the deck, and not a skin.
    bool is_lofted = false;
    bool stern_estimated = false;
    bool stem_estimated = false;

    std::size_t bays() const { return u.size() - 1; }
    std::size_t rows() const { return v.size() - 1; }
    std::size_t column_size() const { return 3 * rows() + 1; }

    const Vec3& pole(std::size_t along, std::size_t around) const {
        return poles[along * column_size() + around];
    }
    Vec3& pole(std::size_t along, std::size_t around) {
        return poles[along * column_size() + around];
    }

    /// The curve through a bay, from aft, that the poles at `around` define.
    Curve track(std::size_t bay, std::size_t around) const {
        const Vec3* p = &pole(3 * bay, around);
        const std::size_t next = column_size();
        return {{p[0], p[next], p[2 * next], p[3 * next]}};
    }

    /// The curve across a row, from below, that the poles at `along` define.
    Curve span(std::size_t along, std::size_t row) const {
        const Vec3* p = &pole(along, 3 * row);
        return {{p[0], p[1], p[2], p[3]}};
    }

    /// The curves on a patch at the fraction `t` of its height, and of its length.
    Curve track_at(std::size_t bay, std::size_t row, double t) const {
        return {{span(3 * bay, row).at(t), span(3 * bay + 1, row).at(t),
                 span(3 * bay + 2, row).at(t), span(3 * bay + 3, row).at(t)}};
    }
    Curve span_at(std::size_t bay, std::size_t row, double t) const {
        return {{track(bay, 3 * row).at(t), track(bay, 3 * row + 1).at(t),
                 track(bay, 3 * row + 2).at(t), track(bay, 3 * row + 3).at(t)}};
    }

    /// Outward, at fractions of a patch's length and height. It is zero where the patch has none.
    Vec3 normal(std::size_t bay, std::size_t row, double along, double around) const;

    bool is_collapsed(std::size_t bay, std::size_t row) const;
    bool is_on_centreplane(std::size_t bay, std::size_t row) const;
    /// Neither collapsed nor on the centreplane.
    bool is_shell(std::size_t bay, std::size_t row) const;
    /// Whether the poles at `along` all have one x.
    bool is_plane(std::size_t along) const;

    /// Of the port side itself.
    Box bounds() const;
};

inline bool is_point(const Curve& curve) {
    return curve.p[0] == curve.p[3] && curve.p[0] == curve.p[1] && curve.p[0] == curve.p[2];
}

inline bool on_centreplane(const Curve& curve) {
    return curve.p[0].y == 0 && curve.p[1].y == 0 && curve.p[2].y == 0 && curve.p[3].y == 0;
}

inline Cubic<double> coordinate(const Curve& curve, double Vec3::*axis) {
    return {{curve.p[0].*axis, curve.p[1].*axis, curve.p[2].*axis, curve.p[3].*axis}};
}

/// The span of `knots` that holds a parameter, and how far along it that is.
std::pair<std::size_t, double> locate(const std::vector<Knot>& knots, double at);

/// The grid of a surface whose bays are its true shape.
FaceGrid grid_of(const std::vector<Surface::Bay>& bays, std::size_t deck_row);

/// Gives each step, a bay with no length between two plane columns, this length about its middle.
/// Rows slide along the section at a step, and would otherwise make patches that overlap.
void open_steps(FaceGrid& grid, double length);

/// The same shape in more patches: each bay, and each row, is cut at its rising fractions. Either
/// list may be empty.
FaceGrid subdivided(const FaceGrid& grid, const std::vector<std::vector<double>>& bay_cuts,
                    const std::vector<std::vector<double>>& row_cuts);

}  // namespace hullvar
