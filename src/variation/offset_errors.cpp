// Finds mistyped half-breadths, for the warnings on reading and for fairing.
//
// Each offset is forecast from the others (forecast.cpp), and is an error if it misses its forecast
// by more than a fair hull does where the forecast is that much in doubt. An error also disturbs
// the forecasts around it, so the clearest is put right before the rest are judged again.
#include "variation/offset_errors.hpp"

#include <oneapi/tbb/parallel_for.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>

#include "variation/section_judge.hpp"
#include "variation/table_judge.hpp"

namespace hullvar::variation {
namespace {

constexpr std::size_t most_errors = 20;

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

/// So that an offset that was put right is not named again.
void clear_named(Suspects& suspects, const std::vector<OffsetError>& errors) {
    for (const OffsetError& error : errors) {
        suspects[error.station][error.point] = {};
    }
}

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
