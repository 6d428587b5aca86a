#pragma once

#include <algorithm>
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

    const Net& net() const;
    std::size_t rows() const { return unscaled_->patches.size(); }
    Patch patch(std::size_t row) const { return unscaled_->patches[row]; }
    /// Round a patch's control points.
    PatchBox box(std::size_t row) const { return with_scale(unscaled_->boxes[row]); }
    /// Round the surface itself.
    PatchBox extent() const { return with_scale(unscaled_->extent); }
    const Parallel& parallel() const { return parallel_; }
    /// Where the strip lay on the faces that it was cut from, if it was.
    const Cubic<double>& source_x() const { return source_x_; }

    /// The curve along the ship of one control point of the sections.
    Span track(std::size_t point) const {
        Span span = unscaled_->track(point);
        std::ranges::for_each(span.p, [this](Yz& each) { each = with_scale(each); });
        return span;
    }
    std::vector<Yz> column(double t) const;

    /// The part of the section at a node of `gauss4` that lies below the line dot(up, p) = level.
    WetSection immersed(std::size_t node, Yz up, double level) const;

    /// The part of that section below a level waterline. The first waterline asked for is
    /// remembered: it is the design's, at which a solver measures copy after copy.
    WetSection upright(std::size_t node, double level) const;

    /// The port side's wetted area per unit of t at that node, where dX/dt is `pace`.
    double wetted_rate(std::size_t node, double pace, Yz up, double level) const;

    std::shared_ptr<const Strip> part(double from, double to) const;

    /// Wider and taller by these factors. It shares this strip's sections and their sums, so a new
    /// beam or draft costs next to nothing.
    std::shared_ptr<const Strip> scaled(Yz factors) const;

    /// The parallel body that has this strip's first section.
    std::shared_ptr<const Strip> prism() const;

private:
    /// The squares of the terms of |S_u × S_v| at a node of `gauss2`, with its weight.
    struct Element {
        Yz girth;  ///< To be multiplied by pace².
        double flare;
    };

    /// What a strip shares with its scaled copies.
    struct Unscaled {
        explicit Unscaled(Net points);

        Span track(std::size_t point) const {
            return {{net[0][point], net[1][point], net[2][point], net[3][point]}};
        }
        std::vector<Yz> column(double t) const;
        /// The two elements of a part of one row.
        std::array<Element, 2> elements_of(std::size_t node, std::size_t row, Interval part) const;
        /// Those of every row. A solver never asks for them, so they wait for their first use.
        const std::vector<std::array<Element, 2>>& elements(std::size_t node) const;

        Net net;
        std::vector<Patch> patches;
        std::vector<PatchBox> boxes;
        PatchBox extent;
        std::vector<Slice> slices;

    private:
        mutable std::once_flag elements_made_;
        mutable std::array<std::vector<std::array<Element, 2>>, gauss4.size()> elements_;
    };

    Strip(std::shared_ptr<const Unscaled> unscaled, Yz scale, Parallel parallel,
          const Cubic<double>& source_x);

    /// Another strip at this one's scale, from a net that is not scaled yet.
    std::shared_ptr<const Strip> at_same_scale(Net net, Parallel parallel,
                                               const Cubic<double>& source_x) const;

    bool is_scaled() const { return scale_ != Yz{1, 1}; }
    Yz with_scale(Yz point) const { return {scale_.y * point.y, scale_.z * point.z}; }
    PatchBox with_scale(const PatchBox& box) const {
        return {{scale_.y * box.y.low, scale_.y * box.y.high},
                {scale_.z * box.z.low, scale_.z * box.z.high}};
    }

    std::shared_ptr<const Unscaled> unscaled_;
    Yz scale_{1, 1};
    Parallel parallel_;
    Cubic<double> source_x_;

    mutable std::once_flag level_kept_;
    mutable double kept_level_ = 0;
    mutable std::array<WetSection, gauss4.size()> kept_wet_;

    mutable std::once_flag net_scaled_;
    mutable Net scaled_net_;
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
