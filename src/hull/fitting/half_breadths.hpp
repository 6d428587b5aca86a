#pragma once

#include <array>
#include <optional>
#include <vector>

#include "hull/fitting/end_line.hpp"

namespace hullvar::fitting {

/// The half-breadth of a hull at any x and level.
class HalfBreadths {
public:
    /// `middle` is a range of x, perhaps a single point, that every waterline runs through.
    HalfBreadths(const WaterlineTable& waterlines, const Variables& variables, const EndLine& stern,
                 const EndLine& stem, Interval middle);

    double at(double x, double level) const;

private:
    /// A function of one variable, as cubics between rising positions.
    struct Cubics {
        std::vector<double> positions;
        std::vector<Cubic<double>> spans;
        double at(double position) const;
    };

    /// The after or the fore body.
    struct Body {
        const EndLine* end = nullptr;
        double root = 0;                ///< The x at which it starts.
        double length = 0;              ///< From there to its end, at the top.
        std::vector<double> closeness;  ///< Of each waterline's end to the root.
        std::vector<double> slopes;     ///< Of y by the rise, at each waterline of each rung.
        double decay = 0;

        /// A point's *closeness* falls off exponentially with its distance from the root. Along a
        /// rung it differs by a constant from that of the profile.
        double closeness_of(double distance) const;
        double distance_of(double near) const;
    };

    /// Through values that stay between zero and `greatest`.
    static std::vector<Cubic<double>> cubics_through(const std::vector<double>& positions,
                                                     const std::vector<double>& squares,
                                                     double greatest);
    Cubics lofted_waterline(const WaterlineTable& waterlines, std::size_t waterline) const;
    Body body_of(const EndLine& end, double root, const WaterlineTable& waterlines) const;
    double x_on(const Body& body, double rung, std::size_t waterline) const;
    double lofted_at(double x, double level) const;
    double without_lip(double x, double level) const;
    void meet_offsets_between(const WaterlineTable& waterlines);
    double correction(double x, double rise) const;

    Variables variables_;
    std::vector<double> levels_;
    std::vector<double> rises_;
    double half_beam_ = 0;
    double greatest_ = 0;  ///< Its square.
    std::array<Body, 2> bodies_;
    std::vector<Cubics> waterlines_;
    std::vector<double> stations_;
    std::vector<std::optional<Spline>> corrections_;  ///< For each station, by the rise.
};

}  // namespace hullvar::fitting
