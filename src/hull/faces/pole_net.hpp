#pragma once

#include "hull/faces/approximate.hpp"
#include "hull/faces/spline_space.hpp"

namespace hullvar {

/// How far outside a surface a mark lies, and the direction in which that is measured.
struct Miss {
    Vec3 normal;
    double distance = 0;
};
Miss miss_of(const FaceGrid& grid, const SurfaceMark& mark);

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

    FaceGrid grid() const;

private:
    /// What one mark asks of the poles that act on it, which are counted row after row.
    struct Demand {
        std::array<std::size_t, 16> poles{};
        std::array<double, 16> weights{};  ///< How far a move in y takes the surface outward.
        double miss = 0;

        double effect_of(const std::vector<double>& moves) const;
    };

    void confine();
    std::vector<double> freedoms() const;
    std::vector<Demand> demands_of(const std::vector<SurfaceMark>& marks,
                                   const std::vector<double>& freedom) const;
    void move_by(const std::vector<double>& moves);
    void move_broadly(const std::vector<SurfaceMark>& marks, double decay);
    void move_narrowly(const std::vector<SurfaceMark>& marks, double tolerance);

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
