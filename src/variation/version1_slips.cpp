// The finder of mistyped offsets that fairing steps of version 1 use. They saved no corrections, so
// their shape depends on what it finds: do not change it. New work uses offset_errors.cpp.
#include "variation/version1_slips.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace hullvar::variation::version1 {
namespace {

/// Smaller errors, as a fraction of the beam, cannot be told from the hull's own form.
constexpr double least_slip = 2e-3;
/// Correcting a slip must take away this share of the differences around it.
constexpr double least_explained = 0.85;

/// A weighted sum of half-breadths, by the numbers of their points.
using Sum = std::map<std::size_t, double>;

/// The weights of the highest divided difference at these positions.
std::vector<double> divided_difference(std::span<const double> positions) {
    std::vector<double> weights(positions.size(), 1);
    for (std::size_t i = 0; i < positions.size(); ++i) {
        for (std::size_t k = 0; k < positions.size(); ++k) {
            weights[i] /= k == i ? 1 : positions[i] - positions[k];
        }
    }
    return weights;
}

/// Fourth differences up the sections, differenced twice more along the ship.
class DifferenceTable {
public:
    explicit DifferenceTable(Offsets offsets) {
        std::ranges::stable_sort(offsets.stations, {}, &Station::x);
        for (const Station& station : offsets.stations) {
            for (const OffsetPoint& point : station.points) {
                keel_ = std::min(keel_, point.z);
                half_beam_ = std::max(half_beam_, point.y);
            }
        }
        for (Station& station : offsets.stations) {
            add_station(station);
        }
        uses_.resize(points_.size());
        for (std::size_t s = 1; s + 1 < stations_.size(); ++s) {
            for (const Run& run : stations_[s].runs) {
                for (std::size_t first = run.first; first + 4 < run.end; ++first) {
                    add_difference(s, first);
                }
            }
        }
    }

    /// Corrects the worst slip that is left, if there is one.
    std::optional<Slip> take_slip() {
        std::vector<Fit> fits;
        fits.reserve(points_.size());
        for (std::size_t p = 0; p < points_.size(); ++p) {
            fits.push_back(fit(p));
        }
        std::optional<std::size_t> worst;
        for (std::size_t p = 0; p < points_.size(); ++p) {
            if (is_slip(p, fits) && (!worst || fits[p].explained > fits[*worst].explained)) {
                worst = p;
            }
        }
        if (!worst) {
            return std::nullopt;
        }
        Vec3& point = points_[*worst];
        const double given = point.y;
        point.y = 0;
        const double widest = std::ranges::max(points_, {}, &Vec3::y).y;
        point.y = std::max(0.0, given - fits[*worst].error);
        point.y = point.y > widest - least_slip * half_beam_ / 2 ? widest : point.y;
        return Slip{point.x, point.z, given, point.y};
    }

private:
    /// Points of a section that rise, without a knuckle between the first and the last.
    struct Run {
        std::size_t first;
        std::size_t end;
    };
    struct Column {
        double x;
        std::vector<Run> runs;
    };
    struct Fit {
        double error = 0;
        double explained = 0;  ///< Of the sum of squared differences.
    };

    /// A round bilge is smooth in the root of the height, though not in the height.
    double level(std::size_t point) const { return std::sqrt(points_[point].z - keel_); }

    void add_station(Station& station) {
        if (!station.points.empty() && station.points.front().z > station.points.back().z) {
            std::ranges::reverse(station.points);
        }
        Column& column = stations_.emplace_back(Column{station.x, {}});
        bool open = false;
        for (const OffsetPoint& point : station.points) {
            if (point.y <= 0) {
                open = false;
                continue;
            }
            for (int copy = 0; copy < (point.kind == PointKind::knuckle ? 2 : 1); ++copy) {
                if (!open || point.z <= points_.back().z) {
                    column.runs.push_back({points_.size(), points_.size()});
                }
                points_.push_back({station.x, point.y, point.z});
                ++column.runs.back().end;
                open = true;
            }
        }
    }

    /// Adds a multiple of a run's half-breadth at some level, from the cubic through four points.
    void add_breadth(Sum& sum, const Run& run, double at, double factor) const {
        std::size_t above = run.first;
        while (above + 1 < run.end && level(above) < at) {
            ++above;
        }
        const std::size_t first = std::clamp(above, run.first + 2, run.end - 2) - 2;
        for (std::size_t i = first; i < first + 4; ++i) {
            double weight = factor;
            for (std::size_t k = first; k < first + 4; ++k) {
                weight *= k == i ? 1 : (at - level(k)) / (level(i) - level(k));
            }
            if (weight != 0) {
                sum[i] += weight;
            }
        }
    }

    void add_difference(std::size_t station, std::size_t first) {
        const std::array xs{stations_[station - 1].x, stations_[station].x,
                            stations_[station + 1].x};
        const std::array levels{level(first), level(first + 1), level(first + 2), level(first + 3),
                                level(first + 4)};
        if (std::min(xs[1] - xs[0], xs[2] - xs[1]) <= 0.02 * (xs[2] - xs[0])) {
            return;
        }
        const std::vector<double> along = divided_difference(xs);
        const std::vector<double> up = divided_difference(levels);
        Sum sum;
        for (std::size_t i = 0; i < xs.size(); ++i) {
            const std::vector<Run>& runs = stations_[station - 1 + i].runs;
            const auto run = std::ranges::find_if(runs, [&](const Run& each) {
                return each.end - each.first >= 4 && level(each.first) <= levels.front() &&
                       level(each.end - 1) >= levels.back();
            });
            if (run == runs.end()) {
                return;
            }
            for (std::size_t k = 0; k < levels.size(); ++k) {
                add_breadth(sum, *run, levels[k], along[i] * up[k]);
            }
        }
        double squares = 0;
        for (const auto& [point, weight] : sum) {
            squares += weight * weight;
        }
        for (auto& [point, weight] : sum) {
            weight /= std::sqrt(squares);
            uses_[point].push_back(differences_.size());
        }
        differences_.push_back(std::move(sum));
    }

    double value(std::size_t difference) const {
        double total = 0;
        for (const auto& [point, weight] : differences_[difference]) {
            total += weight * points_[point].y;
        }
        return total;
    }

    /// The error in one point that best explains the differences that it is part of.
    Fit fit(std::size_t point) const {
        double product = 0;
        double squares = 0;
        for (const std::size_t d : uses_[point]) {
            const double weight = differences_[d].at(point);
            product += weight * value(d);
            squares += weight * weight;
        }
        return squares > 0 ? Fit{product / squares, product * product / squares} : Fit{};
    }

    bool is_slip(std::size_t point, const std::vector<Fit>& fits) const {
        double squares = 0;
        for (const std::size_t d : uses_[point]) {
            squares += std::pow(differences_[d].at(point), 2);
        }
        // At the edge of the table a point counts for too little to be judged.
        if (uses_[point].size() < 6 || squares < 0.3 ||
            std::abs(fits[point].error) < 2 * least_slip * half_beam_) {
            return false;
        }
        double total = 0;
        for (const std::size_t d : uses_[point]) {
            total += value(d) * value(d);
            for (const auto& [other, weight] : differences_[d]) {
                if (fits[other].explained > fits[point].explained) {
                    return false;
                }
            }
        }
        return fits[point].explained > least_explained * total;
    }

    double keel_ = HUGE_VAL;
    double half_beam_ = 0;
    std::vector<Vec3> points_;
    std::vector<Column> stations_;
    std::vector<Sum> differences_;
    std::vector<std::vector<std::size_t>> uses_;  ///< The differences that each point is part of.
};

}  // namespace

std::vector<Slip> find_slips(const Parent& parent) {
    constexpr std::size_t most_slips = 50;
    const auto* table = std::get_if<OffsetTable>(&parent.geometry);
    DifferenceTable differences(table != nullptr ? to_offsets(*table)
                                                 : std::get<Offsets>(parent.geometry));
    std::vector<Slip> slips;
    for (auto slip = differences.take_slip(); slip && slips.size() < most_slips;
         slip = differences.take_slip()) {
        slips.push_back(*slip);
    }
    return slips;
}

Parent corrected(Parent parent, const std::vector<Slip>& slips) {
    for (const Slip& slip : slips) {
        const auto correct = [&](double x, double z, double& y) {
            y = x == slip.x && z == slip.z && y == slip.given ? slip.expected : y;
        };
        if (auto* table = std::get_if<OffsetTable>(&parent.geometry)) {
            for (OffsetTable::Row& row : table->rows) {
                for (std::size_t k = 0; k < table->waterlines.size(); ++k) {
                    if (row.half_breadths[k]) {
                        correct(row.x, table->waterlines[k], *row.half_breadths[k]);
                    }
                }
            }
            continue;
        }
        for (Station& station : std::get<Offsets>(parent.geometry).stations) {
            for (OffsetPoint& point : station.points) {
                correct(station.x, point.z, point.y);
            }
        }
    }
    return parent;
}

}  // namespace hullvar::variation::version1
