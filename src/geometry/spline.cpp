#include "hullvar/geometry/spline.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace hullvar {
namespace {

/// Slopes of the C2 spline whose end spans are parabolas, by the tridiagonal algorithm.
std::vector<double> smooth_slopes(const std::vector<double>& step,
                                  const std::vector<double>& secant) {
    const std::size_t last = step.size();
    std::vector<double> upper(last + 1, 1.0);
    std::vector<double> slope(last + 1, 2 * secant[0]);
    for (std::size_t i = 1; i < last; ++i) {
        const double pivot = 2 * (step[i - 1] + step[i]) - step[i] * upper[i - 1];
        const double right = 3 * (step[i] * secant[i - 1] + step[i - 1] * secant[i]);
        upper[i] = step[i - 1] / pivot;
        slope[i] = (right - step[i] * slope[i - 1]) / pivot;
    }
    slope[last] = (2 * secant[last - 1] - slope[last - 1]) / (1 - upper[last - 1]);
    for (std::size_t i = last; i-- > 0;) {
        slope[i] -= upper[i] * slope[i + 1];
    }
    return slope;
}

/// Hyman's bound: beyond three times a neighbouring secant, a cubic overshoots.
double without_overshoot(double slope, double before, double after) {
    const double bound = 3 * std::min(std::abs(before), std::abs(after));
    const bool monotone = before * after > 0;
    return std::clamp(slope, monotone && before > 0 ? 0 : -bound,
                      monotone && before < 0 ? 0 : bound);
}

}  // namespace

std::vector<double> shape_preserving_slopes(std::span<const double> positions,
                                            std::span<const double> values) {
    if (positions.size() < 2 || positions.size() != values.size()) {
        throw std::invalid_argument("A spline needs two or more positions, each with a value");
    }
    const std::size_t last = positions.size() - 1;
    std::vector<double> step(last);
    std::vector<double> secant(last);
    for (std::size_t i = 0; i < last; ++i) {
        step[i] = positions[i + 1] - positions[i];
        secant[i] = (values[i + 1] - values[i]) / step[i];
    }
    if (last == 1) {
        return {secant[0], secant[0]};
    }

    // Half the second derivative of the parabola through a point and its two neighbours.
    const auto bend = [&](std::size_t i) {
        return (secant[i] - secant[i - 1]) / (step[i - 1] + step[i]);
    };
    std::vector<double> slope = smooth_slopes(step, secant);
    for (std::size_t i = 1; i < last; ++i) {
        // On smooth data the slope lies between the central parabola's and either one-sided
        // parabola's. Anything farther off is a wave from a jump elsewhere.
        const double central = secant[i - 1] + step[i - 1] * bend(i);
        double leeway = std::numeric_limits<double>::infinity();
        if (i > 1) {
            leeway = step[i - 1] * std::abs(bend(i - 1) - bend(i));
        }
        if (i + 1 < last) {
            leeway = std::min(leeway, step[i] * std::abs(bend(i + 1) - bend(i)));
        }
        slope[i] = without_overshoot(std::clamp(slope[i], central - leeway, central + leeway),
                                     secant[i - 1], secant[i]);
    }
    slope[0] = without_overshoot(2 * secant[0] - slope[1], secant[0], secant[0]);
    slope[last] =
        without_overshoot(2 * secant[last - 1] - slope[last - 1], secant.back(), secant.back());
    return slope;
}

Spline::Spline(std::vector<double> positions, std::span<const double> values)
    : Spline(positions, values, shape_preserving_slopes(positions, values)) {}

Spline::Spline(std::vector<double> positions, std::span<const double> values,
               std::span<const double> slopes)
    : positions_(std::move(positions)) {
    for (std::size_t i = 0; i + 1 < positions_.size(); ++i) {
        const double step = positions_[i + 1] - positions_[i];
        spans_.push_back(Cubic<double>::hermite(values[i], step * slopes[i], values[i + 1],
                                                step * slopes[i + 1]));
    }
}

std::size_t Spline::span_of(double position) const {
    return std::upper_bound(positions_.begin() + 1, positions_.end() - 1, position) -
           positions_.begin() - 1;
}

double Spline::at(double position) const {
    const std::size_t i = span_of(position);
    const double t = (position - positions_[i]) / (positions_[i + 1] - positions_[i]);
    return spans_[i].at(std::clamp(t, 0.0, 1.0));
}

double Spline::derivative(double position) const {
    if (position < positions_.front() || position > positions_.back()) {
        return 0;
    }
    const std::size_t i = span_of(position);
    const double step = positions_[i + 1] - positions_[i];
    return spans_[i].derivative((position - positions_[i]) / step) / step;
}

}  // namespace hullvar
