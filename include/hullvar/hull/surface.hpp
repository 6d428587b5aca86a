#pragma once

#include <array>
#include <memory>
#include <vector>

#include "hullvar/core/notes.hpp"
#include "hullvar/hull/offsets.hpp"
#include "hullvar/hull/section.hpp"
#include "hullvar/hull/shape.hpp"

namespace hullvar {

/// The Bézier net of a surface between two transverse planes: four columns along the ship, each a
/// half section of 3n + 1 control points for its n rows of patches.
using Net = std::array<std::vector<Yz>, 4>;

class Strip;
struct FaceGrid;
struct TrueShape;

/// A hull as a bicubic spline surface.
///
/// It is measured on a grid of patches with plane stations, S(u, v) = (X(u), Y(u, v), Z(u, v)):
/// bays along the ship, and rows from the keel round to the deck's centreline. A patch may have no
/// width (the flat of bottom, where a section has none) or lie on the centreplane (between a bulb
/// and the flare); neither is part of the shell.
///
/// Where the stem and the stern are edges of the surface, those bays are a close copy of its true
/// faces. Sections, cuts, the outline and the mesh are then taken from the faces.
class Surface final : public Shape, public std::enable_shared_from_this<Surface> {
public:
    struct Bay {
        Cubic<double> x;  ///< Constant at a step.
        std::shared_ptr<const Strip> strip;
    };

    /// Use `skin` or `loft` to make one.
    Surface(std::vector<Bay> bays, std::size_t deck_row);

    /// These four are for the library's own use.
    Surface(std::vector<Bay> bays, std::size_t deck_row, std::shared_ptr<TrueShape> shape);
    const std::vector<Bay>& bays() const { return bays_; }
    const FaceGrid& faces() const;
    /// Whether the bays are the true shape, and not a copy of it.
    bool has_plane_stations() const;

    std::size_t bay_count() const { return bays_.size(); }
    std::size_t row_count() const;
    std::size_t deck_row() const { return deck_row_; }  ///< The first row of the deck.
    const Cubic<double>& bay_x(std::size_t bay) const { return bays_[bay].x; }
    const Net& net(std::size_t bay) const;

    /// The section at `x`, with a span for each row, and now and then more where an end turns
    /// tightly; no spans beyond the hull's ends.
    Section section(double x) const;

    Box bounds() const override;
    Immersion immersion(const Plane& water) const override;
    Proportions proportions(const Plane& water, double dividing_x) const override;
    double section_area(double x, const Plane& water) const override;
    Interval parallel_middle_body(double draft) const override;
    std::vector<Polyline> cut(const Plane& plane) const override;
    Outline outline() const override;
    Mesh mesh(double tolerance) const override;
    ShapePtr scaled(Vec3 factors) const override;
    ShapePtr stretched(const LengthMap& map) const override;
    ShapePtr reshaped(const SectionMap& map) const override;
    ShapePtr sheared(const ShearMap& map) const override;
    ShapePtr divided(std::span<const double> breaks) const override;

private:
    /// The bay that holds `x`, or null.
    const Bay* bay_at(double x) const;

    std::vector<Bay> bays_;
    std::size_t deck_row_;
    std::shared_ptr<TrueShape> shape_;
};

/// The surface through a hull's offsets. Stations may come in any order and points either way
/// round; `notes` says what was put right. Throws InputError if they make no hull.
std::shared_ptr<const Surface> skin(const Offsets& offsets, Notes& notes);

/// The surface through sections that already correspond span for span, in order of rising x.
std::shared_ptr<const Surface> loft(const std::vector<Section>& sections);

}  // namespace hullvar
