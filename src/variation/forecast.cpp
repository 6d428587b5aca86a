// Forecasts one offset of a table from the others.
//
// On a fair hull, high differences of the half-breadths are nearly zero. So each difference that
// takes in an offset gives a guess at it: the value that makes that difference vanish. The eight
// differences of the same kind around it show how far to trust the guess, since they are then
// small only if the hull is smooth there in that way. Some hundreds of guesses are made, along the
// waterline, up the section and across both, and the few most trusted decide. As in WENO
// interpolation, those that reach across a knuckle or the edge of a flat drop out by themselves.
#include "variation/forecast.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

namespace hullvar::variation {
namespace {

constexpr double no_number = std::numeric_limits<double>::quiet_NaN();

/// Functions of the half-breadth y, as a fraction of the half-beam. Each is smooth on some part of
/// a hull where y itself is not.
enum BreadthMeasure : std::size_t {
    plain_breadth,
    squared_breadth,  ///< At round ends, and at the foot of a section.
    log_breadth,      ///< Where thin sections open into flare.
    root_of_inset,    ///< Of 1 − y: where the hull leaves the flat of side along a tangent.
    breadth_measures,
};

constexpr double breadth_offset = 0.03;  ///< Keeps the square and the logarithm regular at y = 0.
constexpr double beyond_side = 1.002;    ///< And this the root, on the flat of side.

double measure_of(std::size_t measure, double y) {
    switch (measure) {
        case squared_breadth:
            return (y + breadth_offset) * (y + breadth_offset);
        case log_breadth:
            return std::log(y + breadth_offset);
        case root_of_inset:
            return y < beyond_side ? std::sqrt(beyond_side - y) : no_number;
        default:
            return y;
    }
}

/// The y that has the measure u, and the size of dy/du there.
std::pair<double, double> breadth_of(std::size_t measure, double u) {
    switch (measure) {
        case squared_breadth: {
            const double root = std::sqrt(std::max(u, 0.0));
            return {root - breadth_offset, 0.5 / std::max(root, breadth_offset)};
        }
        case log_breadth: {
            const double power = std::exp(std::min(u, 9.0));
            return {power - breadth_offset, std::max(power, breadth_offset)};
        }
        case root_of_inset: {
            const double root = std::max(u, 0.0);
            return {beyond_side - root * root, 2 * std::max(root, std::sqrt(beyond_side - 1))};
        }
        default:
            return {u, 1};
    }
}

/// A measure, and whether it is differenced in the root of the height above the keel. A round bilge
/// is smooth in that, though not in the height.
constexpr std::array<std::pair<BreadthMeasure, bool>, 6> difference_scales{
    {{plain_breadth, true},
     {squared_breadth, false},
     {squared_breadth, true},
     {log_breadth, false},
     {root_of_inset, false},
     {root_of_inset, true}}};

/// Along the ship, and up the section.
constexpr std::array<std::pair<int, int>, 10> difference_orders{
    {{0, 2}, {0, 3}, {0, 4}, {1, 2}, {2, 0}, {2, 2}, {2, 3}, {2, 4}, {3, 0}, {3, 1}}};

/// No offset is more exact than this fraction of the half-beam.
constexpr double offset_rounding = 7.5e-5;
/// How much more the differences ahead and astern say of a guess than the other six around it.
constexpr double lengthwise_weight = 4;

}  // namespace

Forecaster::Weights::Weights(const std::vector<double>& positions, int degree)
    : order(degree), count(std::max(0, static_cast<int>(positions.size()) - degree)) {
    for (int first = 0; first < count; ++first) {
        double sum = 0;
        for (int i = first; i <= first + order; ++i) {
            double product = 1;
            for (int k = first; k <= first + order; ++k) {
                product *= k == i ? 1 : positions[i] - positions[k];
            }
            // Two stations at one x make a step, which no difference may span.
            values.push_back(product != 0 ? 1 / product : no_number);
            sum += std::abs(values.back());
        }
        std::for_each(values.end() - order - 1, values.end(), [&](double& each) { each /= sum; });
    }
}

double Forecaster::Differences::at(int row, int waterline) const {
    const bool inside = row >= 0 && row < along.count && waterline >= 0 && waterline < up.count;
    return inside ? values[row * up.count + waterline] : no_number;
}

Forecaster::Forecaster(const OffsetTable& table, double half_beam, double keel)
    : half_beam_(half_beam), waterlines_(table.waterlines.size()) {
    std::vector<double> stations;
    for (const OffsetTable::Row& row : table.rows) {
        stations.push_back(row.x);
        for (const std::optional<double>& half_breadth : row.half_breadths) {
            half_breadths_.push_back(half_breadth.value_or(0));
        }
    }
    measured_.assign(breadth_measures, half_breadths_);
    for (std::size_t cell = 0; cell < half_breadths_.size(); ++cell) {
        measure(cell);
    }
    std::vector<double> roots = table.waterlines;
    for (double& z : roots) {
        z = std::sqrt(z - keel);
    }
    for (const auto& [kind, in_root] : difference_scales) {
        for (const auto& [along, up] : difference_orders) {
            if (in_root && up < 2) {
                continue;  // The scale of height makes no odds to these.
            }
            Differences& added = differences_.emplace_back(
                Differences{kind, {stations, along}, {in_root ? roots : table.waterlines, up}, {}});
            added.values.resize(static_cast<std::size_t>(added.along.count) * added.up.count);
            for (int row = 0; row < added.along.count; ++row) {
                for (int waterline = 0; waterline < added.up.count; ++waterline) {
                    take(added, row, waterline);
                }
            }
        }
    }
}

void Forecaster::measure(std::size_t cell) {
    const double y = half_breadths_[cell] / half_beam_;
    for (std::size_t kind = 0; kind < breadth_measures; ++kind) {
        measured_[kind][cell] = y > 0 ? measure_of(kind, y) : no_number;
    }
}

void Forecaster::take(Differences& differences, int row, int waterline) const {
    const std::vector<double>& measured = measured_[differences.measure];
    double sum = 0;
    for (int i = 0; i <= differences.along.order; ++i) {
        for (int k = 0; k <= differences.up.order; ++k) {
            sum += differences.along.of(row, i) * differences.up.of(waterline, k) *
                   measured[(row + i) * waterlines_ + waterline + k];
        }
    }
    differences.values[row * differences.up.count + waterline] = sum;
}

void Forecaster::set(std::size_t row, std::size_t waterline, double half_breadth) {
    half_breadths_[row * waterlines_ + waterline] = half_breadth;
    measure(row * waterlines_ + waterline);
    const int i = static_cast<int>(row);
    const int k = static_cast<int>(waterline);
    for (Differences& each : differences_) {
        for (int r = std::max(0, i - each.along.order); r <= i && r < each.along.count; ++r) {
            for (int w = std::max(0, k - each.up.order); w <= k && w < each.up.count; ++w) {
                take(each, r, w);
            }
        }
    }
}

/// The difference starts at `row` and `waterline`; the offset is `ahead` and `above` that.
std::optional<Forecaster::Guess> Forecaster::guess(const Differences& differences, int row,
                                                   int waterline, int ahead, int above) const {
    if (std::isnan(differences.at(row, waterline))) {
        return std::nullopt;
    }
    const double weight = differences.along.of(row, ahead) * differences.up.of(waterline, above);
    const double excess = differences.at(row, waterline) / weight;
    double squares = 0;
    double shares = 0;
    int count = 0;
    for (const int i : {-1, 0, 1}) {
        for (const int k : {-1, 0, 1}) {
            const double other = differences.at(row + i, waterline + k);
            if ((i != 0 || k != 0) && !std::isnan(other)) {
                const double left = other - excess * differences.along.of(row + i, ahead - i) *
                                                differences.up.of(waterline + k, above - k);
                const double share = k == 0 ? lengthwise_weight : 1;
                squares += share * left * left;
                shares += share;
                ++count;
            }
        }
    }
    if (count < 2) {
        return std::nullopt;
    }
    const double given =
        measured_[differences.measure][(row + ahead) * waterlines_ + waterline + above];
    const auto [y, slope] = breadth_of(differences.measure, given - excess);
    // With fewer than eight around it, roughness is more easily missed.
    return Guess{
        y, (slope * std::sqrt(squares / shares) + offset_rounding) / std::abs(weight) * 8 / count};
}

std::optional<Forecast> Forecaster::forecast(std::size_t row, std::size_t waterline) const {
    std::vector<Guess> guesses;
    for (const Differences& each : differences_) {
        for (int ahead = 0; ahead <= each.along.order; ++ahead) {
            for (int above = 0; above <= each.up.order; ++above) {
                if (const auto one = guess(each, static_cast<int>(row) - ahead,
                                           static_cast<int>(waterline) - above, ahead, above)) {
                    guesses.push_back(*one);
                }
            }
        }
    }
    if (guesses.empty()) {
        return std::nullopt;
    }
    const double least = std::ranges::min(guesses, {}, &Guess::doubt).doubt;
    const auto trust = [&](const Guess& one) { return least * least / (one.doubt * one.doubt); };
    Guess mean{0, 0};
    double sum = 0;
    for (const Guess& one : guesses) {
        const double weight = trust(one) * trust(one) * trust(one);
        mean = {mean.value + weight * one.value, mean.doubt + weight * one.doubt};
        sum += weight;
    }
    mean = {mean.value / sum, mean.doubt / sum};

    // Guesses that disagree add to the doubt, but only on their own side.
    std::array<double, 2> spread{};
    sum = 0;
    for (const Guess& one : guesses) {
        const double off = one.value - mean.value;
        spread[off > 0 ? 1 : 0] += 2 * trust(one) * off * off;
        sum += trust(one);
    }
    const auto doubt = [&](double squares) {
        return half_beam_ * std::sqrt(mean.doubt * mean.doubt + squares / sum);
    };
    return Forecast{half_beam_ * mean.value, doubt(spread[0]), doubt(spread[1])};
}

}  // namespace hullvar::variation
