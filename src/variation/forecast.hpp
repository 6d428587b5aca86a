#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "hullvar/hull/offsets.hpp"

namespace hullvar::variation {

/// What the other offsets of a table say that one half-breadth should be. All in metres.
struct Forecast {
    double value = 0;
    double doubt_below = 0;  ///< Of the order by which a right offset may fall short of `value`.
    double doubt_above = 0;
};

/// Forecasts any offset of a table from those around it.
class Forecaster {
public:
    /// Each row must be as long as the list of waterlines. `half_beam` and `keel`, the height of
    /// the lowest point, are those of the whole ship.
    Forecaster(const OffsetTable& table, double half_beam, double keel);

    /// Zero where there is no hull.
    double at(std::size_t row, std::size_t waterline) const {
        return half_breadths_[row * waterlines_ + waterline];
    }
    void set(std::size_t row, std::size_t waterline, double half_breadth);

    /// It does not depend on the offset itself, but there must be one. Empty if it has too few
    /// neighbours.
    std::optional<Forecast> forecast(std::size_t row, std::size_t waterline) const;

private:
    /// The weights of the divided differences of one order along one axis, place by place.
    struct Weights {
        Weights(const std::vector<double>& positions, int degree);
        /// Of the offset at `first + k` in the difference that starts at `first`.
        double of(int first, int k) const {
            return k < 0 || k > order ? 0 : values[first * (order + 1) + k];
        }

        int order;
        int count;  ///< Of differences.
        std::vector<double> values;
    };

    /// All the differences of one kind. Those that would take in a gap are not numbers.
    struct Differences {
        std::size_t measure;  ///< The function of the half-breadth that they are taken of.
        Weights along;
        Weights up;
        std::vector<double> values;

        /// Not a number either, outside the table.
        double at(int row, int waterline) const;
    };

    /// One difference's forecast.
    struct Guess {
        double value;
        double doubt;
    };

    void measure(std::size_t cell);
    void take(Differences& differences, int row, int waterline) const;
    std::optional<Guess> guess(const Differences& differences, int row, int waterline, int ahead,
                               int above) const;

    double half_beam_;
    std::size_t waterlines_;
    std::vector<double> half_breadths_;
    std::vector<std::vector<double>> measured_;  ///< Each function of them.
    std::vector<Differences> differences_;
};

}  // namespace hullvar::variation
