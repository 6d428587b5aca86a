#include "io/tables/table_profiles.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "hullvar/core/text.hpp"
#include "io/profiles.hpp"

namespace hullvar::io {
namespace {

/// A way to read a profile's distances: x is `origin` + `factor` × the number.
struct Measure {
    double factor = 1;
    double origin = 0;
    std::string words;   ///< "metres, forward of the AP"
    bool plain = false;  ///< Forward of the AP.
};

/// The x that the profile may have at this height: between two of its points, any from one to the
/// other.
Interval reach_at(const std::vector<Vec2>& profile, double z) {
    Interval reach;
    for (std::size_t i = 0; i < profile.size(); ++i) {
        if (std::abs(profile[i].y - z) <= 1e-9) {
            reach.add(profile[i].x);
        } else if (i > 0 && profile[i - 1].y < z - 1e-9 && z < profile[i].y) {
            reach.add(profile[i - 1].x);
            reach.add(profile[i].x);
        }
    }
    return reach;
}

/// One end of a table's hull, against which profiles are tried.
class TableEnd {
public:
    TableEnd(const TableFrame& frame, bool fore)
        : frame_(frame),
          table_(frame.table),
          fore_(fore),
          lpp_(frame.stations.lpp.value_or(table_.rows.back().x - table_.rows.front().x)) {
        for (const double z : table_.waterlines) {
            gaps_.push_back(end_gap(table_, z, fore));
            strict_gaps_.push_back(end_gap(table_, z, fore, table_.waterlines.front() < 0));
        }
    }

    /// The likeliest first. With `turned`, the table's x grows from the FP toward the AP.
    std::vector<Measure> measures(const Column& x, bool turned) const {
        const StationPlaces& stations = frame_.stations;
        std::vector<std::pair<double, std::string_view>> sizes;
        for (const Unit unit : {frame_.breadth_unit == Unit::ft ? Unit::ft : Unit::m, Unit::m,
                                frame_.breadth_unit, Unit::mm}) {
            // Any numbers at all would fit, as millimetres, near a perpendicular.
            if (unit != Unit::mm || x.unit || x.greatest() > 1.2 * lpp_) {
                sizes.emplace_back(metres_in(x.unit.value_or(unit)),
                                   unit_name(x.unit.value_or(unit)));
            }
        }
        if (stations.intervals && !x.unit) {
            sizes.emplace_back(std::abs(stations.factor), "stations");
        }
        const double start = frame_.heading.ap && !stations.intervals
                                 ? *frame_.heading.ap * stations.factor
                                 : stations.midship.value_or(lpp_ / 2) - lpp_ / 2;
        const std::array<std::pair<double, const char*>, 3> origins{
            {{start, turned ? "the FP" : "the AP"},
             {start + lpp_, turned ? "the AP" : "the FP"},
             {start + lpp_ / 2, "midship"}}};
        std::vector<Measure> result;
        for (const auto& [size, size_name] : sizes) {
            for (const auto& [origin, origin_name] : origins) {
                for (const double sign : {1.0, -1.0}) {
                    result.push_back(
                        {sign * size, origin,
                         fmt::format("{}, {} of {}", size_name,
                                     (sign > 0) != turned ? "forward" : "aft", origin_name),
                         sign > 0 && origin == start});
                }
            }
        }
        return result;
    }

    /// Whether the profile's tip is near the last station, and the rest of it within the hull.
    /// It may run far in: the lowest waterlines of a ship with a sonar dome end near the bow.
    bool is_near(const std::vector<Vec2>& profile, double overhang) const {
        Interval beyond;
        for (const Vec2 point : profile) {
            beyond.add(fore_ ? point.x - table_.rows.back().x : table_.rows.front().x - point.x);
        }
        return profile.size() > 1 && Interval{-0.4, overhang}.contains(beyond.high / lpp_) &&
               -beyond.low <= table_.rows.back().x - table_.rows.front().x + 0.12 * lpp_;
    }

    /// Whether the profile crosses any waterline that has hull.
    bool meets_hull(const std::vector<Vec2>& profile) const {
        for (std::size_t j = 0; j < gaps_.size(); ++j) {
            if (std::isfinite(fore_ ? gaps_[j].low : gaps_[j].high) &&
                !reach_at(profile, table_.waterlines[j]).empty()) {
                return true;
            }
        }
        return false;
    }

    /// The first waterline that the profile does not end between the right stations.
    std::optional<std::size_t> missed_waterline(const std::vector<Vec2>& profile,
                                                bool plain) const {
        const double slack = 0.005 * lpp_;
        for (std::size_t j = 0; j < gaps_.size(); ++j) {
            const Interval reach = reach_at(profile, table_.waterlines[j]);
            const Interval gap = plain ? gaps_[j] : strict_gaps_[j];
            if (!reach.empty() && (reach.high < gap.low - slack || reach.low > gap.high + slack)) {
                return j;
            }
        }
        return std::nullopt;
    }

    /// A sentence on that waterline.
    std::string where_it_ends(std::size_t waterline) const {
        const auto [low, high] = gaps_[waterline];
        return fmt::format(
            " The one at z = {} m must end {} m.", short_text(table_.waterlines[waterline]),
            !std::isfinite(high)  ? "at or forward of x = " + short_text(low)
            : !std::isfinite(low) ? "at or aft of x = " + short_text(high)
                                  : "between x = " + short_text(low) + " and " + short_text(high));
    }

private:
    const TableFrame& frame_;
    const OffsetTable& table_;
    bool fore_;
    double lpp_;
    std::vector<Interval> gaps_;
    std::vector<Interval> strict_gaps_;  ///< For a reading that needs better evidence.
};

}  // namespace

void place_profile(const TypedProfile& profile, const TableFrame& frame, bool flip_x,
                   GivenLines& lines, const Source& source, Notes& notes) {
    const char* name = profile.stem ? "stem" : "stern";
    std::string detail;
    // A title that says how the profile is measured holds for the table as it stands.
    const bool turned_first = flip_x && !profile.forward_of_ap;
    for (const bool turned :
         flip_x ? std::vector{turned_first, !turned_first} : std::vector{false}) {
        const bool fore = profile.stem != turned;
        const TableEnd end(frame, fore);
        for (const Measure& measure : end.measures(profile.x, turned)) {
            GivenLines trial = lines;
            const bool in_order = put_profile(
                trial, paired(profile.x.scaled(measure.factor, measure.origin), profile.z), fore);
            const std::vector<Vec2>& points = fore ? trial.stem : trial.stern;
            if (!end.is_near(points, measure.plain ? 0.3 : 0.12) || !end.meets_hull(points)) {
                continue;
            }
            // A profile whose measure is stated is left for the fit to judge.
            const bool stated = profile.forward_of_ap && profile.x.unit && measure.plain && !turned;
            if (const auto missed =
                    stated ? std::nullopt : end.missed_waterline(points, measure.plain)) {
                detail = detail.empty() && measure.plain && !flip_x ? end.where_it_ends(*missed)
                                                                    : detail;
                continue;
            }
            if (!stated) {
                notes.assume(fmt::format("The {} profile is in {}.", name, measure.words));
            }
            if (!in_order) {
                notes.warn(fmt::format(
                    "Line {}: the points of the {} profile rise and fall, so they are taken in "
                    "order of height.",
                    profile.x.line, name));
            }
            lines = std::move(trial);
            return;
        }
    }
    source.fail(profile.x.line,
                fmt::format("The {} profile does not end the waterlines where the half-breadths "
                            "do.{} Give it as two or more distances forward of the AP, and heights "
                            "above the baseline.",
                            name, detail));
}

}  // namespace hullvar::io
