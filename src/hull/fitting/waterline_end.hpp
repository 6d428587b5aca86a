#pragma once

#include <optional>
#include <vector>

#include "hullvar/hull/offsets.hpp"

namespace hullvar::fitting {

/// What the offsets of one waterline say about where it ends. Distances are measured *outward*:
/// they are x at the bow, and −x at the stern.
struct WaterlineEnd {
    WaterlineEnd(const OffsetTable& table, std::size_t waterline, bool fore);

    double last = 0;             ///< Of the last station with an offset.
    double half_breadth = 0;     ///< There.
    double spacing = 0;          ///< From the station before that.
    std::optional<double> next;  ///< Of the station after it, which the waterline does not pass.
    bool next_is_zero = false;   ///< That station has a zero, and may be the end itself.

    /// The half-breadth this far beyond the last station, if the waterline keeps its trend.
    double trend_at(double distance) const;
    /// How far beyond the last station the trend closes; infinite if it does not.
    double trend_reach() const;

    /// Whether the last offset falls far short of the straight line through the two before it.
    bool is_in_turn() const;

    /// The likeliest place of a closed end, and by how much that may be out.
    struct Guess {
        double at;
        double doubt;
    };
    Guess guess() const;

private:
    /// The parabola through the last three offsets, in the variable y + y² / (2 `nose`). The
    /// smaller `nose` is, the rounder the end that it gives.
    struct Trend {
        double nose = 0;
        double start = 0;
        double fall = 0;  ///< For each metre outward, at the last station.
        double bend = 0;  ///< Half the second derivative.
        double reach() const;
    };
    Trend trend(double nose) const;
    double reach(double nose) const;

    double half_beam_;
    bool is_boss_ = false;
    bool is_under_neck_ = false;  ///< The last section narrows somewhere above.
    std::vector<Vec2> inward_;    ///< Up to three offsets as (distance, y), the last one first.
};

/// A point of a profile, which fairing may move outward or inward within a range.
struct ProfilePoint {
    double level = 0;
    double at = 0;
    double doubt = 0;  ///< Zero for a point that is known.
    Interval range;
};

/// Moves the doubtful points toward a fair line. `size` is the hull's depth.
void fair_profile(std::vector<ProfilePoint>& points, double size);

}  // namespace hullvar::fitting
