#include "variation/table_judge.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

namespace hullvar::variation {
namespace {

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

/// An offset under this share of the half-beam is where a waterline ends.
constexpr double hairline = 2e-4;

}  // namespace

double Suspect::clearness(double least) const {
    const double allowed = std::hypot(least, 24 * doubt * std::sqrt(doubt));
    return miss / (dents ? std::min(allowed, least_dent) : allowed);
}

double half_beam_of(std::vector<double> half_breadths) {
    half_breadths.insert(half_breadths.end(), {0, 0});
    std::ranges::nth_element(half_breadths, half_breadths.begin() + 1, std::greater{});
    return half_breadths[1];
}

std::pair<std::size_t, std::size_t> around(std::size_t place, std::size_t count) {
    return {place - std::min(place, forecast_reach), std::min(count, place + forecast_reach + 1)};
}

TableJudge::TableJudge(const OffsetTable& table, double half_beam, double keel)
    : forecaster_(table, half_beam, keel),
      heights_(table.waterlines),
      half_beam_(half_beam),
      rows_(table.rows.size()),
      waterlines_(table.waterlines.size()) {}

Suspect TableJudge::judge(std::size_t row, std::size_t waterline) {
    const double given = forecaster_.at(row, waterline);
    // Aft, forward, below and above; empty beyond the table.
    const std::array beside{at(row - 1, waterline), at(row + 1, waterline), at(row, waterline - 1),
                            at(row, waterline + 1)};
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
    const double doubt = (given < forecast->value ? forecast->doubt_below : forecast->doubt_above) *
                         (at_outline ? doubt_at_outline : 1) *
                         (waterline == 0 ? doubt_at_bottom : 1);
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

void TableJudge::mend(std::size_t row, std::size_t waterline, double half_breadth) {
    forecaster_.set(row, waterline, half_breadth);
}

std::optional<double> TableJudge::at(std::size_t row, std::size_t waterline) const {
    return row < rows_ && waterline < waterlines_ ? std::optional(forecaster_.at(row, waterline))
                                                  : std::nullopt;
}

std::optional<Forecast> TableJudge::forecast_of_gap(std::size_t row, std::size_t waterline,
                                                    double any) {
    forecaster_.set(row, waterline, std::min(any, half_beam_));
    const auto forecast = forecaster_.forecast(row, waterline);
    forecaster_.set(row, waterline, 0);
    return forecast;
}

std::optional<double> TableJudge::bulge(std::size_t row, std::size_t waterline) const {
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

bool TableJudge::dents(std::size_t row, std::size_t waterline, double expected) {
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

}  // namespace hullvar::variation
