#include "variation/offset_errors.hpp"

#include <cmath>

#include "hullvar/io/files.hpp"
#include "soundness.hpp"
#include "support/files.hpp"
#include "varying.hpp"

namespace hullvar::test {
namespace {

using testing::IsEmpty;
using variation::find_offset_errors;

/// A ship's offsets in whole millimetres, on 20 station intervals with half stations at the ends.
OffsetTable table_cut_from(const Ship& ship, const std::vector<double>& waterlines) {
    OffsetTable table{.waterlines = waterlines};
    for (int half = 0; half <= 40; half += half < 4 || half >= 36 ? 1 : 2) {
        OffsetTable::Row& row = table.rows.emplace_back(OffsetTable::Row{ship.lpp() * half / 40});
        for (const double z : waterlines) {
            const double y = std::round(1000 * half_breadth(ship, row.x, z + 1e-3)) / 1000;
            row.half_breadths.push_back(y > 0 ? std::optional(y) : std::nullopt);
        }
    }
    return table;
}

/// A wall-sided tanker, 320 × 58 m, whose sections are rectangles with a quarter ellipse at the
/// bilge. The bilge grows toward the ends, where the waterlines are ellipses too.
OffsetTable tanker_table() {
    OffsetTable table{.waterlines = {0, 1, 2, 3, 4, 6, 8, 10, 12, 14, 16, 18, 20, 24, 28}};
    for (int station = 0; station <= 20; ++station) {
        const double end = std::max(0.0, (std::abs(station - 10) - 3) / 7.3);
        const double side = 29 * std::sqrt(1 - end * end * end);
        const double bilge = 3 + 20 * end * end;
        OffsetTable::Row& row = table.rows.emplace_back(OffsetTable::Row{16.0 * station});
        for (const double z : table.waterlines) {
            const double below = std::max(0.0, 1 - z / bilge);
            const double y = side * (1 - bilge / 29 * (1 - std::sqrt(1 - below * below)));
            row.half_breadths.emplace_back(std::round(1000 * y) / 1000);
        }
    }
    return table;
}

/// Puts an error into each offset in turn, too great and too small. Returns the share of them that
/// are named, with no other offset.
double share_named(OffsetTable table, double error) {
    EXPECT_THAT(find_offset_errors(table), IsEmpty());
    int named = 0;
    int tried = 0;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        for (std::size_t column = 0; column < table.waterlines.size(); ++column) {
            std::optional<double>& cell = table.rows[row].half_breadths[column];
            const std::optional<double> right = cell;
            for (const double sign : {-1.0, 1.0}) {
                if (right.value_or(0) > 0) {
                    cell = std::abs(*right + sign * error);
                    const auto found = find_offset_errors(table);
                    ++tried;
                    if (found.size() == 1 && found[0].station == row && found[0].point == column) {
                        ++named;
                        EXPECT_NEAR(found[0].expected, *right, 0.6 * error);
                    }
                }
            }
            cell = right;
        }
    }
    return 1.0 * named / tried;
}

OffsetTable table_in(const std::filesystem::path& file, double lpp, double draft) {
    return std::get<OffsetTable>(
        open_hull(file, {.lpp = lpp, .draft = draft}).project.design.parent.geometry);
}

TEST(OffsetErrors, FourInFiveAreNamedOnKcs) {
    SKIP_WITHOUT_REAL_HULLS();
    EXPECT_GE(share_named(table_in(real_hull("kcs_table.csv"), 230, 10.8), 0.3), 0.8);
}

TEST(OffsetErrors, AndOnARealTanker) {
    SKIP_WITHOUT_REAL_HULLS();
    EXPECT_GE(share_named(table_in(real_hull("../shapes/opti_plain.csv"), 300, 5.5), 0.3), 0.8);
}

TEST(OffsetErrors, AndOnATankerOfEllipses) {
    EXPECT_GE(share_named(tanker_table(), 0.3), 0.8);
}

TEST(OffsetErrors, ADentJustUnderTheFlatOfSideIsFound) {
    // At each of these stations, the highest offset that is on the bilge.
    for (const auto& [row, column] : {std::pair{10, 2}, {7, 2}, {14, 3}, {5, 4}}) {
        OffsetTable table = tanker_table();
        std::optional<double>& cell = table.rows[row].half_breadths[column];
        const double right = cell.value_or(0);
        cell = right - 0.27;
        const auto found = find_offset_errors(table);
        ASSERT_EQ(found.size(), 1) << row;
        EXPECT_EQ(found[0].x, 16 * row);
        EXPECT_EQ(found[0].z, table.waterlines[column]);
        EXPECT_NEAR(found[0].expected, right, 0.27 / 3);
    }
}

TEST(OffsetErrors, SeveralAreNamedClearestFirst) {
    OffsetTable table = tanker_table();
    table.rows[9].half_breadths[8] = 28.5;
    table.rows[11].half_breadths[11] = 290;
    table.rows[10].half_breadths[5].reset();
    const auto found = find_offset_errors(table);
    ASSERT_EQ(found.size(), 3);
    for (const auto& [i, given] : {std::pair{0, 290.0}, {1, 0.0}, {2, 28.5}}) {
        EXPECT_EQ(found[i].given, given);
        EXPECT_EQ(found[i].expected, 29);
    }
}

TEST(OffsetErrors, TheSamplesHaveNone) {
    for (const char* sample : {"data/merchant.csv", "data/twin_skeg.csv", "data/exercise.csv",
                               "data/wigley.csv", "data/gill_netter.hull"}) {
        const Opened hull = open_hull(source_file(sample));
        std::vector<double> waterlines;
        for (const double share : {0.0, 0.05, 0.1, 0.2, 0.3, 0.45, 0.6, 0.75, 0.9}) {
            waterlines.push_back(share * hull.design.depth());
        }
        EXPECT_THAT(find_offset_errors(table_cut_from(hull.design, waterlines)), IsEmpty())
            << sample;
        EXPECT_THAT(find_offset_errors(std::get<Offsets>(hull.project.design.parent.geometry)),
                    IsEmpty())
            << sample;
    }
}

TEST(OffsetErrors, OneIsFoundAmongPointsAtAnyHeights) {
    const Opened hull = open_hull(source_file("data/merchant.csv"));
    for (const double x : {40.0, 100.0, 170.0}) {
        Offsets offsets = std::get<Offsets>(hull.project.design.parent.geometry);
        Station& station = *std::ranges::min_element(
            offsets.stations, {}, [&](const Station& each) { return std::abs(each.x - x); });
        OffsetPoint& point = station.points[station.points.size() / 2];
        const double right = point.y;
        point.y -= 0.3;
        const auto found = find_offset_errors(offsets);
        ASSERT_EQ(found.size(), 1) << x;
        EXPECT_EQ(&offsets.stations[found[0].station].points[found[0].point], &point);
        EXPECT_NEAR(found[0].expected, right, 0.05);
    }
}

TEST(OffsetErrors, OddTablesHaveNone) {
    EXPECT_THAT(find_offset_errors(OffsetTable{}), IsEmpty());
    EXPECT_THAT(find_offset_errors(Offsets{}), IsEmpty());
    EXPECT_THAT(find_offset_errors(OffsetTable{{0, 1}, {{0, {1, 2}}, {1, {1}}}}), IsEmpty());
    // A step: two stations at one x.
    OffsetTable stepped{.waterlines = {0, 1, 2, 3, 4}};
    for (const auto& [x, y] :
         std::vector<Vec2>{{0, 3}, {5, 3}, {10, 3}, {15, 3}, {15, 5}, {20, 5}, {25, 5}, {30, 5}}) {
        stepped.rows.push_back({x, {y - 1, y, y, y, y}});
    }
    EXPECT_THAT(find_offset_errors(stepped), IsEmpty());
}

}  // namespace
}  // namespace hullvar::test
