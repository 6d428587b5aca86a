#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "variation/forecast.hpp"

namespace hullvar::variation {

/// An offset and its forecast. The miss and the doubt are fractions of the half-beam.
struct Suspect {
    double miss = 0;  ///< Zero if the offset cannot be judged, or lies in a flat.
    double doubt = 0;
    double expected = 0;  ///< m
    bool dents = false;   ///< It makes a hollow in a convex turn into the flat of side.

    /// The miss over what a right offset may show. That is never less than `least`, and grows
    /// faster than the doubt, since a hull that is rough at all may have a real feature there. The
    /// factor bounds what tables cut from a dozen fair hulls show.
    double clearness(double least) const;
};

/// Not the very greatest, which may be the error.
double half_beam_of(std::vector<double> half_breadths);

/// The first and one past the last of `count` places that are near enough to this one to affect its
/// forecast.
std::pair<std::size_t, std::size_t> around(std::size_t place, std::size_t count);

/// Judges each offset of a table against its forecast from the others.
class TableJudge {
public:
    TableJudge(const OffsetTable& table, double half_beam, double keel);

    Suspect judge(std::size_t row, std::size_t waterline);

    void mend(std::size_t row, std::size_t waterline, double half_breadth);

private:
    std::optional<double> at(std::size_t row, std::size_t waterline) const;

    std::optional<Forecast> forecast_of_gap(std::size_t row, std::size_t waterline, double any);

    /// How far an offset stands out from the chord of its section, as a fraction of the half-beam.
    std::optional<double> bulge(std::size_t row, std::size_t waterline) const;

    /// Whether the offset makes a hollow under an upright side, while with `expected` those around
    /// it make none.
    bool dents(std::size_t row, std::size_t waterline, double expected);

    Forecaster forecaster_;
    std::vector<double> heights_;
    double half_beam_;
    std::size_t rows_;
    std::size_t waterlines_;
};

}  // namespace hullvar::variation
