#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "hull/slice.hpp"
#include "hullvar/geometry/quadrature.hpp"
#include "hullvar/hull/surface.hpp"

namespace hullvar {

/// The Y and Z of a surface over one bay, with its sections at the Gauss nodes. It knows nothing
/// of x, so a hull and every stretched copy of it share their strips.
class Strip {
public:
    enum class Patch { shell, centreplane, collapsed };

    /// How far up the strip's sections are all the same. A part of a strip inherits this and does
    /// not measure it, since any short enough part would look parallel.
    struct Parallel {
        double below = 0;
        double tolerance = 0;
    };

    struct PatchBox {
        Interval y;
        Interval z;
    };

    Strip(Net net, Parallel parallel, const Cubic<double>& source_x = {});

    /// The height below which the net's sections are within `tolerance` of each other.
    static double parallel_height(const Net& net, double tolerance);

    const Net& net() const { return net_; }
    std::size_t rows() const { return patches_.size(); }
    Patch patch(std::size_t row) const { return patches_[row]; }
    const PatchBox& box(std::size_t row) const { return boxes_[row]; }  ///< Of control points.
    const PatchBox& extent() const { return extent_; }                  ///< Of the surface itself.
    const Parallel& parallel() const { return parallel_; }
    /// Where the strip lay on the faces that it was cut from, if it was.
    const Cubic<double>& source_x() const { return source_x_; }

    /// The curve along the ship of one control point of the sections.
    Span track(std::size_t point) const {
        return {{net_[0][point], net_[1][point], net_[2][point], net_[3][point]}};
    }
    std::vector<Yz> column(double t) const;

    /// The section at a node of `gauss4`.
    const Slice& slice(std::size_t node) const { return slices_[node]; }

    /// The part of that section below a level waterline. The first waterline asked for is
    /// remembered: it is the design's, at which a solver measures copy after copy.
    WetSection upright(std::size_t node, double level) const;

    /// Prepares `wetted_rate`, which otherwise does so on its first use.
    void make_elements() const;
    /// The port side's wetted area per unit of t at that node, where dX/dt is `pace`.
    double wetted_rate(std::size_t node, double pace, Yz up, double level) const;

    std::shared_ptr<const Strip> part(double from, double to) const;

    /// The parallel body that has this strip's first section.
    std::shared_ptr<const Strip> prism() const;

private:
    /// The squares of the two terms of |S_u × S_v| at a node of `gauss2`, with its weight.
    struct Element {
        double girth;  ///< To be multiplied by pace².
        double flare;
    };

    void add_elements(std::size_t node, std::size_t row, Interval part, Element* out) const;

    Net net_;
    Parallel parallel_;
    Cubic<double> source_x_;
    std::vector<Patch> patches_;
    std::vector<PatchBox> boxes_;
    PatchBox extent_;
    std::vector<Slice> slices_;

    mutable std::once_flag level_kept_;
    mutable double kept_level_ = 0;
    mutable std::array<WetSection, gauss4.size()> kept_wet_;

    // A solver never asks for these, so they wait for their first use.
    mutable std::once_flag elements_made_;
    mutable std::array<std::vector<Element>, gauss4.size()> elements_;
    mutable std::once_flag prism_made_;
    mutable std::shared_ptr<const Strip> prism_;
};

/// The same surface from t = `from` to t = `to`.
Net part_of(const Net& net, double from, double to);

/// How far the sections of a parallel body may differ over this `share` of the hull's length: by
/// 5e-5 of the beam when they are a twentieth of it apart.
inline double parallel_tolerance(double share, double half_breadth) {
    return 2 * half_breadth * (1e-9 + 5e-5 * std::min(1.0, 20 * share));
}

/// No bay is longer than this fraction of the hull, which bounds the error of quadrature along the
/// ship where a water plane leaves the keel or reaches the deck.
inline constexpr double longest_bay = 1.0 / 36;

}  // namespace hullvar
