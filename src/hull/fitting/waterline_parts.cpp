#include "hull/fitting/waterline_parts.hpp"

#include <algorithm>

#include "geometry/bisect.hpp"
#include "hull/spans.hpp"

namespace hullvar::fitting {
namespace {

/// A keel that rises by less than this, over a good part of the ship, is a keel and no profile.
constexpr double keel_slope = 0.025;
constexpr double keel_length = 0.15;

/// The outermost point, going from `lowest` by `step`, up to which the keel must be followed: past
/// any place where it falls again, and past a long run of it that lies above its lowest point.
std::size_t followed_to(const std::vector<Vec2>& keel, std::size_t lowest, std::size_t step,
                        double depth, double length) {
    std::size_t last = lowest;
    double highest = keel[lowest].y;
    double run = 0;
    double run_start = highest;
    for (std::size_t i = lowest + step; i < keel.size(); i += step) {
        const Vec2 gap = keel[i] - keel[i - step];
        const bool is_level = std::abs(gap.y) <= keel_slope * std::abs(gap.x);
        run = is_level ? run + std::abs(gap.x) : 0;
        run_start = is_level ? run_start : keel[i].y;
        const bool raised = keel[i].y > keel[lowest].y + 1e-6 * depth;
        const bool falls = keel[i].y <= highest && (raised || highest > keel[i].y);
        if (falls || (run > keel_length * length && run_start > keel[lowest].y + 0.02 * depth &&
                      keel[i].y < run_start + 0.02 * depth)) {
            last = i;
        }
        highest = std::max(highest, keel[i].y);
    }
    return last;
}

/// The x that parts the stern's profile from the stem's: the middle of the lowest waterline.
double parting_of(const OffsetTable& table) {
    Interval keel;
    for (const OffsetTable::Row& row : table.rows) {
        if (row.half_breadths[0]) {
            keel.add(row.x);
        }
    }
    return keel.middle();
}

bool is_in_one_piece(const OffsetTable& table, std::size_t waterline) {
    int pieces = 0;
    bool inside = false;
    for (const OffsetTable::Row& row : table.rows) {
        const std::optional<double> cell = row.half_breadths[waterline];
        const bool was_inside =
            std::exchange(inside, waterline == 0 ? cell.has_value() : cell > 0.0);
        pieces += inside && !was_inside ? 1 : 0;
    }
    return pieces == 1;
}

/// A given point is taken if it is near the section, or it would hide a typing error in a bump.
void add_given_points(WaterlineTable& waterlines, const GivenLines& lines,
                      const std::vector<Station>& stations) {
    const OffsetTable& table = waterlines.table;
    const double half_beam = greatest_half_breadth(table);
    const double near = 1e-5 * (table.rows.back().x - table.rows.front().x);
    std::vector<Vec3> points = lines.buttocks;
    for (const Vec2 point : lines.flat_of_side) {
        points.push_back({point.x, half_beam, point.y});
    }
    for (std::size_t i = 0; i < table.rows.size() && !points.empty(); ++i) {
        const Section section = fit_section(stations[i], half_beam);
        std::vector<double> taken = table.waterlines;
        for (const Yz point : waterlines.between[i]) {
            taken.push_back(point.z);
        }
        for (const Vec3 point : points) {
            const double level = waterlines.warp.level(point.x, point.z);
            const auto is_beside = [&](double other) {
                return std::abs(other - level) < 1e-3 * half_beam;
            };
            if (std::abs(point.x - table.rows[i].x) < near && point.y > 0 &&
                level > table.waterlines.front() && level < table.waterlines.back() &&
                std::ranges::none_of(taken, is_beside) &&
                section.distance_to({point.y, point.z}) < 0.05 * half_beam) {
                waterlines.between[i].push_back({point.y, level});
                taken.push_back(level);
            }
        }
        std::ranges::sort(waterlines.between[i], {}, &Yz::z);
    }
}

/// Sorts a profile's points by level. The two ends of a level run are set a little apart.
void tidy(std::vector<Vec2>& points, double outward, double floor, double near) {
    std::ranges::stable_sort(points, {}, &Vec2::y);
    std::vector<Vec2> kept;
    for (Vec2 point : points) {
        point.y = point.y < floor + near ? floor : point.y;
        if (!kept.empty() && point.y < kept.back().y + near) {
            if (point.y == floor) {
                kept.back().x = outward * std::max(outward * kept.back().x, outward * point.x);
            }
            if (point.y == floor || std::abs(point.x - kept.back().x) < 100 * near) {
                continue;
            }
            point.y = kept.back().y + 30 * near;
        }
        kept.push_back(point);
    }
    points = std::move(kept);
}

/// Where the deck falls toward an end, a profile that was traced there goes on along the deck.
void drop_along_deck(std::vector<Vec2>& profile, const WaterlineTable& waterlines, double outward) {
    const std::vector<double>& levels = waterlines.table.waterlines;
    const auto is_on_deck = [&](Vec2 point) {
        return point.y > waterlines.deck->at(point.x) - 0.01 * (levels.back() - levels.front());
    };
    while (waterlines.deck && profile.size() > 2 && is_on_deck(profile.back()) &&
           is_on_deck(profile.rbegin()[1]) &&
           outward * (profile.back().x - profile.rbegin()[1].x) < 0) {
        profile.pop_back();
    }
}

}  // namespace

double KeelWarp::height(double x, double level) const {
    const double share = std::max(0.0, 1 - (level - floor) / fade);
    return keel && share > 0 ? level + (keel(x) - floor) * share * share * share : level;
}

double KeelWarp::level(double x, double z) const {
    if (!keel || z >= floor + fade) {
        return z;
    }
    const double dip = keel(x) - floor;
    const auto height_at = [&](double level) {
        return level + dip * std::pow(1 - (level - floor) / fade, 3);
    };
    return bisect({floor, floor + fade}, height_at, z);
}

std::optional<Spline> spline_through(const std::vector<Vec2>& points) {
    std::vector<double> positions;
    std::vector<double> values;
    for (const Vec2& point : points) {
        if (positions.empty() || point.x > positions.back() + 1e-9) {
            positions.push_back(point.x);
            values.push_back(point.y);
        }
    }
    return positions.size() > 1 ? std::optional(Spline(std::move(positions), values))
                                : std::nullopt;
}

double greatest_half_breadth(const OffsetTable& table) {
    double greatest = 0;
    for (const OffsetTable::Row& row : table.rows) {
        greatest = std::max(greatest, std::ranges::max(row.half_breadths).value_or(0));
    }
    return greatest;
}

Interval reach_of(const OffsetTable& table, std::size_t waterline) {
    Interval reach;
    for (const OffsetTable::Row& row : table.rows) {
        if (row.half_breadths[waterline] > 0.0) {
            reach.add(row.x);
        }
    }
    return reach;
}

void erase_waterline(OffsetTable& table, std::size_t waterline) {
    table.waterlines.erase(table.waterlines.begin() + waterline);
    for (OffsetTable::Row& row : table.rows) {
        row.half_breadths.erase(row.half_breadths.begin() + waterline);
    }
}

void insert_waterline(OffsetTable& table, std::size_t waterline, double z) {
    table.waterlines.insert(table.waterlines.begin() + waterline, z);
    for (OffsetTable::Row& row : table.rows) {
        row.half_breadths.insert(row.half_breadths.begin() + waterline, std::nullopt);
    }
}

std::optional<KeelWarp> warp_for(const std::vector<Vec2>& keel, double depth, double length) {
    const std::size_t lowest = std::ranges::min_element(keel, {}, &Vec2::y) - keel.begin();
    const std::size_t first = followed_to(keel, lowest, -1, depth, length);
    const std::size_t last = followed_to(keel, lowest, 1, depth, length);
    if (first == last) {
        return KeelWarp{.floor = keel[lowest].y};
    }
    std::vector<Vec2> followed(keel.begin() + first, keel.begin() + last + 1);
    // The floor is the height that the keel has for the most part.
    std::vector<double> heights;
    for (const std::optional<Spline> line = spline_through(followed);
         line && heights.size() < 101;) {
        heights.push_back(line->at(mix(keel[first].x, keel[last].x, heights.size() / 100.0)));
    }
    if (heights.empty()) {
        return std::nullopt;
    }
    std::ranges::sort(heights);
    const double floor = heights[heights.size() / 2];
    followed.insert(followed.begin(), followed.front() - Vec2{length, 0});
    followed.push_back(followed.back() + Vec2{length, 0});
    const double fade =
        std::max({0.3 * depth, 1.5 * (floor - heights[0]), 4.5 * (heights.back() - floor)});
    if (floor + fade > keel[lowest].y + 0.9 * depth) {
        return std::nullopt;
    }
    return KeelWarp{[line = *spline_through(followed)](double x) { return line.at(x); }, floor,
                    fade};
}

void read_off(WaterlineTable& waterlines, std::size_t row, const Station& station,
              const Section& section) {
    const std::vector<double>& levels = waterlines.table.waterlines;
    const double rounding = 1e-7 * (levels.back() - levels.front());
    std::vector<std::optional<double>>& cells = waterlines.table.rows[row].half_breadths;
    cells.clear();
    for (const double level : levels) {
        cells.push_back(
            half_breadth_at(section, waterlines.warp.height(station.x, level), rounding));
    }
    if (!station.points.empty() &&
        station.points[0].z < waterlines.warp.height(station.x, levels[0]) + rounding) {
        cells[0] = cells[0].value_or(0);
    }
    std::vector<Yz>& between = waterlines.between[row];
    for (const OffsetPoint& point : station.points) {
        const double level = waterlines.warp.level(station.x, point.z);
        if (point.y > 0 && level > (between.empty() ? levels[0] : between.back().z) + rounding) {
            between.push_back({point.y, level});
        }
    }
}

std::vector<Vec2> carried_on(std::vector<Vec2> sheer) {
    for (int end = 0; end < 2 && sheer.size() > 2; ++end) {
        const Vec2 step = sheer.back() - sheer.rbegin()[1];
        // A break of the deck is not carried on.
        const bool is_sheer = std::abs(step.y) < 0.3 * std::abs(step.x);
        sheer.push_back(sheer.back() + Vec2{step.x, is_sheer ? step.y : 0});
        std::ranges::reverse(sheer);
    }
    return sheer;
}

void carry_above_deck(WaterlineTable& waterlines, std::size_t row, Yz below, Yz edge,
                      double half_beam) {
    const std::vector<double>& levels = waterlines.table.waterlines;
    const double depth = levels.back() - levels.front();
    const double flare = edge.z > below.z ? (edge.y - below.y) / (edge.z - below.z) : 0;
    for (std::size_t j = 0; j < levels.size(); ++j) {
        std::optional<double>& cell = waterlines.table.rows[row].half_breadths[j];
        if (const double above = levels[j] - edge.z; above > -1e-7 * depth && !(cell > 0.0)) {
            // The flare dies away, or a low deck would give a very wide hull far above it.
            const double reach = 0.2 * depth;
            cell = std::clamp(edge.y + flare * reach * std::tanh(above / reach), 0.3 * edge.y,
                              std::max(edge.y, half_beam));
        }
    }
}

void add_crossings(WaterlineTable& waterlines, const std::vector<Vec2>& points) {
    const std::vector<double>& levels = waterlines.table.waterlines;
    const double parting = parting_of(waterlines.table);
    for (const Vec2 point : points) {
        const double level = waterlines.warp.level(point.x, point.y);
        if (level > levels[0] + 1e-4 * (levels.back() - levels[0])) {
            (point.x > parting ? waterlines.stem : waterlines.stern)
                .points.push_back({point.x, level});
        }
    }
}

bool finish(WaterlineTable& waterlines, const GivenLines& lines,
            const std::vector<Station>& stations) {
    const std::vector<double>& levels = waterlines.table.waterlines;
    const double near = 1e-4 * (levels.back() - levels.front());
    const double parting = parting_of(waterlines.table);
    for (const auto& [profile, line, outward] : {std::tuple{&waterlines.stern, &lines.stern, -1.0},
                                                 {&waterlines.stem, &lines.stem, 1.0}}) {
        for (const Vec2 point : *line) {
            const double level = waterlines.warp.level(point.x, point.y);
            // Where the waterlines follow the keel, the profile has become part of that.
            const bool on_keel =
                waterlines.warp.keel && point.y < waterlines.warp.floor - near &&
                (level < levels[0] + 10 * near || outward * (point.x - parting) < 0);
            if (!on_keel) {
                profile->points.push_back({point.x, level});
            }
        }
        drop_along_deck(profile->points, waterlines, outward);
        profile->is_line = line->size() > 1 && profile->points.size() > 1;
        tidy(profile->points, outward, levels[0], near);
    }
    add_given_points(waterlines, lines, stations);
    for (std::size_t j = 0; j < levels.size(); ++j) {
        if (!is_in_one_piece(waterlines.table, j)) {
            return false;
        }
    }
    return true;
}

}  // namespace hullvar::fitting
