// Finds mistyped half-breadths, for the warnings on reading and for fairing.
//
// Each offset is forecast from the others (forecast.cpp), and is an error if it misses its forecast
// by more than a fair hull does where the forecast is that much in doubt. An error also disturbs
// the forecasts around it, so the clearest is put right before the rest are judged again. A list of
// points is judged a section at a time, in a small table of its neighbours at its own heights.
#include "variation/offset_errors.hpp"

#include <oneapi/tbb/parallel_for.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numeric>
#include <optional>
#include <utility>

#include "hullvar/geometry/spline.hpp"
#include "variation/forecast.hpp"

namespace hullvar::variation {
namespace {

constexpr std::size_t most_errors = 20;
/// No forecast depends on offsets more than this many stations or waterlines away.
constexpr std::size_t forecast_reach = 5;

/// The doubt is this much greater beside a gap, and on the lowest waterline.
constexpr double doubt_at_outline = 1.6;
constexpr double doubt_at_bottom = 1.3;
/// A forecast this near a flat beside it, as a fraction of the half-beam, lies on that flat.
constexpr double on_flat = 2e-3;

/// Forecasts are in doubt just under the flat of side, but a hollow there is plain to see. So it
/// counts from this miss on.
constexpr double least_dent = 0.0065;

/// An offset and its forecast. The miss and the doubt are fractions of the half-beam.
struct Suspect {
    double miss = 0;  ///< Zero if the offset cannot be judged, or lies in a flat.
    double doubt = 0;
    double expected = 0;  ///< m
    bool dents = false;   ///< It makes a hollow in a convex turn into the flat of side.

    /// The miss over what a right offset may show. That is never less than `least`, and grows
    /// faster than the doubt, since a hull that is rough at all may have a real feature there. The
    /// factor bounds what tables cut from a dozen fair hulls show.
    double clearness(double least) const {
        const double allowed = std::hypot(least, 24 * doubt * std::sqrt(doubt));
        return miss / (dents ? std::min(allowed, least_dent) : allowed);
    }
};

/// Not the very greatest, which may be the error.
double half_beam_of(std::vector<double> half_breadths) {
    half_breadths.insert(half_breadths.end(), {0, 0});
    std::ranges::nth_element(half_breadths, half_breadths.begin() + 1, std::greater{});
    return half_breadths[1];
}

/// An offset under this share of the half-beam is where a waterline ends.
constexpr double hairline = 2e-4;

class TableJudge {
public:
    TableJudge(const OffsetTable& table, double half_beam, double keel)
        : forecaster_(table, half_beam, keel),
          heights_(table.waterlines),
          half_beam_(half_beam),
          rows_(table.rows.size()),
          waterlines_(table.waterlines.size()) {}

    Suspect judge(std::size_t row, std::size_t waterline) {
        const double given = forecaster_.at(row, waterline);
        // Aft, forward, below and above; empty beyond the table.
        const std::array beside{at(row - 1, waterline), at(row + 1, waterline),
                                at(row, waterline - 1), at(row, waterline + 1)};
        const auto is_gap = [this](std::optional<double> y) {
            return y && *y <= hairline * half_beam_;
        };
        const bool at_outline = std::ranges::any_of(beside, is_gap);
        if (std::ranges::all_of(beside, [&](auto y) { return y.value_or(given) == given; }) ||
            (is_gap(given) &&
             (at_outline || std::ranges::count(beside, std::optional<double>()) > 0))) {
            return {};
        }
        const auto forecast = given > 0 ? forecaster_.forecast(row, waterline)
                                        : forecast_of_gap(row, waterline, *beside[0]);
        // Where a section starts or ends, it may close to the centreplane as abruptly as it likes.
        const bool may_close = is_gap(beside[2]) || is_gap(beside[3]) || (at_outline && !beside[2]);
        if (!forecast || forecast->value <= 0 || (may_close && given < forecast->value)) {
            return {};
        }
        const double doubt =
            (given < forecast->value ? forecast->doubt_below : forecast->doubt_above) *
            (at_outline ? doubt_at_outline : 1) * (waterline == 0 ? doubt_at_bottom : 1);
        Suspect suspect{std::abs(given - forecast->value) / half_beam_, doubt / half_beam_,
                        forecast->value, dents(row, waterline, forecast->value)};
        for (const std::optional<double> y : beside) {
            if (y && std::abs(*y - forecast->value) < on_flat * half_beam_ &&
                std::ranges::count(beside, y) > 1) {
                suspect.expected = *y;
            }
        }
        return suspect;
    }

    void mend(std::size_t row, std::size_t waterline, double half_breadth) {
        forecaster_.set(row, waterline, half_breadth);
    }

private:
    std::optional<double> at(std::size_t row, std::size_t waterline) const {
        return row < rows_ && waterline < waterlines_
                   ? std::optional(forecaster_.at(row, waterline))
                   : std::nullopt;
    }

    std::optional<Forecast> forecast_of_gap(std::size_t row, std::size_t waterline, double any) {
        forecaster_.set(row, waterline, std::min(any, half_beam_));
        const auto forecast = forecaster_.forecast(row, waterline);
        forecaster_.set(row, waterline, 0);
        return forecast;
    }

    /// How far an offset stands out from the chord of its section, as a fraction of the half-beam.
    std::optional<double> bulge(std::size_t row, std::size_t waterline) const {
        const double below = at(row, waterline - 1).value_or(0);
        const double here = at(row, waterline).value_or(0);
        const double above = at(row, waterline + 1).value_or(0);
        if (std::min({below, here, above}) <= 0) {
            return std::nullopt;
        }
        const double share = (heights_[waterline] - heights_[waterline - 1]) /
                             (heights_[waterline + 1] - heights_[waterline - 1]);
        return (here - mix(below, above, share)) / half_beam_;
    }

    /// Whether the offset makes a hollow under an upright side, while with `expected` those around
    /// it make none.
    bool dents(std::size_t row, std::size_t waterline, double expected) {
        constexpr double least_hollow = 2e-3;
        constexpr double straight = 5e-4;
        const double given = forecaster_.at(row, waterline);
        const double above = at(row, waterline + 1).value_or(0);
        const bool under_flat =
            std::abs(at(row, waterline + 2).value_or(above) - above) < on_flat * half_beam_;
        if (!under_flat || given >= expected || bulge(row, waterline).value_or(0) > -least_hollow) {
            return false;
        }
        forecaster_.set(row, waterline, expected);
        int convex = 0;
        int hollow = 0;
        for (const std::size_t i : {row - 1, row, row + 1}) {
            for (const std::size_t k : {waterline - 1, waterline, waterline + 1}) {
                if (const std::optional<double> out = bulge(i, k)) {
                    ++(*out < -straight ? hollow : convex);
                }
            }
        }
        forecaster_.set(row, waterline, given);
        return hollow == 0 && convex > 6;
    }

    Forecaster forecaster_;
    std::vector<double> heights_;
    double half_beam_;
    std::size_t rows_;
    std::size_t waterlines_;
};

/// Station by station, and point by point.
using Suspects = std::vector<std::vector<Suspect>>;

/// The least miss that counts, as a fraction of the half-beam. It is small for offsets that came
/// from a computer, and greater for those measured from a drawing, of which many miss a little.
double least_error(const Suspects& suspects) {
    constexpr Interval range{0.0055, 0.009};
    std::vector<double> misses;
    for (const std::vector<Suspect>& station : suspects) {
        for (const Suspect& one : station) {
            if (one.miss > 0) {
                misses.push_back(one.clearness(0.002));
            }
        }
    }
    if (misses.empty()) {
        return range.high;
    }
    const auto ninth_decile = misses.begin() + static_cast<std::ptrdiff_t>(misses.size() * 9 / 10);
    std::ranges::nth_element(misses, ninth_decile);
    return std::clamp(0.014 * std::sqrt(*ninth_decile), range.low, range.high);
}

/// The clearest suspect that is an error, with its place and its expected value.
std::optional<OffsetError> clearest(const Suspects& suspects) {
    std::optional<OffsetError> error;
    const double least = least_error(suspects);
    double clearness = 1;
    for (std::size_t station = 0; station < suspects.size(); ++station) {
        for (std::size_t point = 0; point < suspects[station].size(); ++point) {
            if (const Suspect& one = suspects[station][point]; one.clearness(least) > clearness) {
                clearness = one.clearness(least);
                error = OffsetError{.station = station, .point = point, .expected = one.expected};
            }
        }
    }
    return error;
}

/// The first and one past the last of `count` places that are within reach of this one.
std::pair<std::size_t, std::size_t> around(std::size_t place, std::size_t count) {
    return {place - std::min(place, forecast_reach), std::min(count, place + forecast_reach + 1)};
}

/// So that an offset that was put right is not named again.
void clear_named(Suspects& suspects, const std::vector<OffsetError>& errors) {
    for (const OffsetError& error : errors) {
        suspects[error.station][error.point] = {};
    }
}

/// How much of a point's miss tells against it, given its neighbours in the section.
double share_that_counts(const OffsetPoint& below, const OffsetPoint& point,
                         const OffsetPoint& above, double expected) {
    const double rise = above.z - below.z;
    const double on_chord = mix(below.y, above.y, (point.z - below.z) / rise);
    // A few points in a straight line are likely a flat between knuckles that are not marked.
    if (std::abs(point.y - on_chord) < 0.2 * std::abs(point.y - expected)) {
        return 0;
    }
    // Points crowd along a nearly level bottom, where the half-breadth says little of the shape.
    // So the miss counts as it is seen square to the section.
    return rise / std::hypot(above.y - below.y, rise);
}

/// The sections of a list of points, as half-breadths at any height.
class SectionJudge {
public:
    explicit SectionJudge(Offsets offsets) : stations_(std::move(offsets.stations)) {
        std::vector<double> half_breadths;
        for (const Station& station : stations_) {
            for (const OffsetPoint& point : station.points) {
                keel_ = std::min(keel_, point.z);
                half_breadths.push_back(point.y);
            }
        }
        half_beam_ = half_beam_of(half_breadths);
        for (const Station& station : stations_) {
            runs_.push_back(runs_of(station));
        }
    }

    std::vector<Suspect> judge(std::size_t station) const {
        std::vector<Suspect> suspects(stations_[station].points.size());
        for (const Run& run : runs_[station]) {
            const auto [first, end] = around(station, stations_.size());
            TableJudge table(table_at(run, station, first, end), half_beam_, keel_);
            // The ends of a run have no neighbours beyond them that say where they should be.
            for (std::size_t k = 1; k + 1 < run.points.size(); ++k) {
                Suspect& suspect = suspects[run.points[k]] = table.judge(station - first, k);
                const std::vector<OffsetPoint>& points = stations_[station].points;
                suspect.miss *= share_that_counts(points[run.points[k - 1]], points[run.points[k]],
                                                  points[run.points[k + 1]], suspect.expected);
            }
        }
        return suspects;
    }

    void mend(const OffsetError& error) {
        stations_[error.station].points[error.point].y = error.expected;
        runs_[error.station] = runs_of(stations_[error.station]);
    }

private:
    /// Points of a section that rise off the centreplane, with no knuckle between the ends.
    struct Run {
        std::vector<std::size_t> points;
        std::vector<double> heights;
        Spline half_breadths;  ///< Over the root of the height above the keel.
    };

    std::vector<Run> runs_of(const Station& station) const {
        const std::vector<OffsetPoint>& points = station.points;
        std::vector<Run> runs;
        std::vector<std::size_t> open;
        const auto close = [&] {
            std::vector<double> heights;
            std::vector<double> roots;
            std::vector<double> half_breadths;
            for (const std::size_t i : open) {
                heights.push_back(points[i].z);
                roots.push_back(root_of(points[i].z));
                half_breadths.push_back(points[i].y);
            }
            if (open.size() >= 4 && half_beam_ > 0) {
                runs.push_back({open, heights, {roots, half_breadths}});
            }
            open.clear();
        };
        for (std::size_t n = 0; n < points.size(); ++n) {
            const std::size_t i = points.front().z > points.back().z ? points.size() - 1 - n : n;
            if (points[i].y <= 0 ||
                (!open.empty() && root_of(points[i].z) <= root_of(points[open.back()].z))) {
                close();
            }
            if (points[i].y > 0) {
                open.push_back(i);
                if (points[i].kind == PointKind::knuckle) {
                    close();
                    open.push_back(i);
                }
            }
        }
        close();
        return runs;
    }

    double root_of(double z) const { return std::sqrt(z - keel_); }

    /// The stations from `first` to before `end`, at the heights of a run of one of them.
    OffsetTable table_at(const Run& run, std::size_t station, std::size_t first,
                         std::size_t end) const {
        OffsetTable table{.waterlines = run.heights};
        for (std::size_t other = first; other < end; ++other) {
            OffsetTable::Row& row = table.rows.emplace_back(OffsetTable::Row{stations_[other].x});
            for (const double z : run.heights) {
                std::optional<double>& cell = row.half_breadths.emplace_back();
                for (const Run& each : runs_[other]) {
                    if ((other != station || &each == &run) && each.heights.front() <= z &&
                        z <= each.heights.back()) {
                        cell = std::max(cell.value_or(0), each.half_breadths.at(root_of(z)));
                    }
                }
            }
        }
        return table;
    }

    std::vector<Station> stations_;
    std::vector<std::vector<Run>> runs_;
    double half_beam_ = 0;
    double keel_ = 0;
};

}  // namespace

std::vector<OffsetError> find_offset_errors(const OffsetTable& table) {
    const std::size_t waterlines = table.waterlines.size();
    std::vector<double> half_breadths;
    for (const OffsetTable::Row& row : table.rows) {
        if (row.half_breadths.size() != waterlines) {
            return {};
        }
        for (const std::optional<double>& half_breadth : row.half_breadths) {
            half_breadths.push_back(half_breadth.value_or(0));
        }
    }
    const double half_beam = half_beam_of(half_breadths);
    if (half_beam <= 0) {
        return {};
    }
    TableJudge judge(table, half_beam, std::min(0.0, table.waterlines.front()));
    Suspects suspects(table.rows.size(), std::vector<Suspect>(waterlines));
    const auto judge_part = [&](auto rows, auto columns) {
        for (std::size_t row = rows.first; row < rows.second; ++row) {
            for (std::size_t column = columns.first; column < columns.second; ++column) {
                suspects[row][column] = judge.judge(row, column);
            }
        }
    };
    judge_part(std::pair{std::size_t{0}, table.rows.size()}, std::pair{std::size_t{0}, waterlines});
    std::vector<OffsetError> errors;
    for (auto error = clearest(suspects); error && errors.size() < most_errors;
         error = clearest(suspects)) {
        error->x = table.rows[error->station].x;
        error->z = table.waterlines[error->point];
        error->given = half_breadths[error->station * waterlines + error->point];
        errors.push_back(*error);
        judge.mend(error->station, error->point, error->expected);
        judge_part(around(error->station, table.rows.size()), around(error->point, waterlines));
        clear_named(suspects, errors);
    }
    return errors;
}

std::vector<OffsetError> find_offset_errors(const Offsets& offsets) {
    const std::size_t count = offsets.stations.size();
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return offsets.stations[i].x; });
    Offsets sorted;
    for (const std::size_t i : order) {
        sorted.stations.push_back(offsets.stations[i]);
    }
    SectionJudge judge(sorted);
    Suspects suspects(count);
    const auto judge_part = [&](std::pair<std::size_t, std::size_t> stations) {
        tbb::parallel_for(stations.first, stations.second,
                          [&](std::size_t station) { suspects[station] = judge.judge(station); });
    };
    judge_part({0, count});
    std::vector<OffsetError> errors;
    for (auto error = clearest(suspects); error && errors.size() < most_errors;
         error = clearest(suspects)) {
        const Station& station = sorted.stations[error->station];
        error->x = station.x;
        error->z = station.points[error->point].z;
        error->given = station.points[error->point].y;
        errors.push_back(*error);
        judge.mend(*error);
        judge_part(around(error->station, count));
        clear_named(suspects, errors);
    }
    for (OffsetError& error : errors) {
        error.station = order[error.station];
    }
    return errors;
}

}  // namespace hullvar::variation
