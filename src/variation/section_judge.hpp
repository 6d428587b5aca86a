#pragma once

#include <cmath>
#include <vector>

#include "hullvar/geometry/spline.hpp"
#include "variation/offset_errors.hpp"
#include "variation/table_judge.hpp"

namespace hullvar::variation {

/// Judges a list of points a section at a time, in a small table of its neighbours at its own
/// heights.
class SectionJudge {
public:
    explicit SectionJudge(Offsets offsets);

    std::vector<Suspect> judge(std::size_t station) const;

    void mend(const OffsetError& error);

private:
    /// Points of a section that rise off the centreplane, with no knuckle between the ends.
    struct Run {
        std::vector<std::size_t> points;
        std::vector<double> heights;
        Spline half_breadths;  ///< Over the root of the height above the keel.
    };

    std::vector<Run> runs_of(const Station& station) const;

    double root_of(double z) const { return std::sqrt(z - keel_); }

    /// The stations from `first` to before `end`, at the heights of a run of one of them.
    OffsetTable table_at(const Run& run, std::size_t station, std::size_t first,
                         std::size_t end) const;

    std::vector<Station> stations_;
    std::vector<std::vector<Run>> runs_;
    double half_beam_ = 0;
    double keel_ = 0;
};

}  // namespace hullvar::variation
