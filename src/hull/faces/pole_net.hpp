#pragma once

#include "hull/faces/misses.hpp"
#include "hull/faces/spline_space.hpp"

namespace hullvar {

/// The B-spline poles of a lofted hull.
class PoleNet {
public:
    using Rows = std::vector<SplineSpace::Points>;

    /// `samples` are the surface's points at the sites of the wanted knots, row after row. No pole
    /// lies beyond `flat_of_side`.
    PoleNet(const Approximation& wanted, const Rows& samples, double flat_of_side);

    /// Moves the side in and out, smoothly and as little as it can, to pass through the marks. The
    /// profiles, the flats and a parallel middle body stay what they are.
    void meet(const std::vector<SurfaceMark>& marks, double tolerance);

    /// Moves the side up and down to the marks that it still misses by more than `tolerance`. They
    /// lie where it is all but level, as under a counter or on top of a bulb.
    void meet_by_height(const std::vector<SurfaceMark>& marks, double tolerance);

    FaceGrid grid() const;

    static double greatest_half_breadth(const Rows& points);

private:
    /// What one mark asks of the poles that act on it, which are counted row after row.
    struct Demand {
        std::array<std::size_t, 16> poles{};
        std::array<double, 16> weights{};  ///< How far a move takes the surface outward.
        double miss = 0;

        double effect_of(const std::vector<double>& moves) const;
    };

    /// The direction in which poles move: y or z.
    using Axis = double Vec3::*;

    void confine();
    std::vector<Miss> misses_of(const std::vector<SurfaceMark>& marks) const;
    std::vector<double> freedoms(Axis axis) const;
    std::vector<Demand> demands_of(const std::vector<Miss>& misses, Axis axis,
                                   const std::vector<double>& freedom) const;
    void move_by(const std::vector<double>& moves, Axis axis);
    void move_broadly(const std::vector<Miss>& misses, Axis axis, double decay);
    void move_narrowly(const std::vector<Miss>& misses, Axis axis, double tolerance);

    std::vector<Knot> u_;
    std::vector<Knot> v_;
    double deck_at_;
    SplineSpace along_;
    SplineSpace around_;
    double flat_of_side_;
    double near_;  ///< A pole this near a flat or the centreplane is on it.
    Rows poles_;
    std::size_t first_parallel_ = 0;  ///< These columns of poles must move as one.
    std::size_t end_parallel_ = 0;
};

}  // namespace hullvar
