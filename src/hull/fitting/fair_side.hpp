#pragma once

#include <vector>

#include "hull/spans.hpp"

namespace hullvar::fitting {

/// The diagonal at 45° that passes through a point, named by the height at which it meets the
/// centreplane. It rises steadily along any section that goes outboard or up.
inline double diagonal_of(Yz point) {
    return point.y + point.z;
}

/// The smooth surface through one stretch of each of several stations, faired along diagonals.
///
/// It does not depend on where the stretches end. One that is shorter than its neighbour is
/// carried on parallel to that, so the surface goes on past a flat or a knuckle that cuts it off.
class FairSide {
public:
    struct Stretch {
        double x = 0;
        std::vector<Span> spans;  ///< One or more, each of which goes outboard or up.
    };

    /// Needs two or more stretches, in order of rising x.
    explicit FairSide(std::vector<Stretch> stretches);

    /// Where a diagonal meets the section at `x`.
    Yz at(double x, double diagonal) const;

private:
    Interval diagonals_of(std::size_t station) const;
    /// The height at which a diagonal meets one station, or would meet it if it went on.
    double height_at(std::size_t station, double diagonal) const;

    std::vector<Stretch> stretches_;
};

}  // namespace hullvar::fitting
