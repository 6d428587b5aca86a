#pragma once

#include <span>
#include <vector>

#include "hullvar/geometry/cubic.hpp"

namespace hullvar {

/// Slopes of the cubic spline through `values` at rising `positions`, limited only where it would
/// overshoot (Hyman's filter) or carry a wave away from a jump. Flat runs stay flat, and a
/// parabola is reproduced.
std::vector<double> shape_preserving_slopes(std::span<const double> positions,
                                            std::span<const double> values);

/// The function of one variable that has those slopes.
class Spline {
public:
    /// Needs two or more strictly rising positions.
    Spline(std::vector<double> positions, std::span<const double> values);
    /// With these slopes in place of those.
    Spline(std::vector<double> positions, std::span<const double> values,
           std::span<const double> slopes);

    /// Beyond the ends the value stays at the end's, and the derivative is zero.
    double at(double position) const;
    double derivative(double position) const;

private:
    std::size_t span_of(double position) const;

    std::vector<double> positions_;
    std::vector<Cubic<double>> spans_;
};

}  // namespace hullvar
