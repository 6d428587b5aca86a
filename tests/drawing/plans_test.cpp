#include "hullvar/drawing/plans.hpp"

#include <gtest/gtest.h>

#include "drawing/checks.hpp"
#include "hullvar/drawing/sheet.hpp"
#include "hullvar/io/files.hpp"
#include "support/files.hpp"
#include "support/hulls.hpp"

namespace hullvar::test {
namespace {

double wigley_breadth(double x, double z) {
    const double along = x / 50 - 1;
    const double down = std::max(0.0, 1 - z / 6.25);
    return 5 * (1 - along * along) * (1 - down * down);
}

void expect_tidy_views(const Ship& ship) {
    for (const auto view : {body_plan, half_breadth_plan, sheer_plan}) {
        expect_tidy(view(ship, nullptr));
        expect_tidy(on_sheet(view(ship, &ship)));
    }
}

TEST(BodyPlan, HasTheAftBodyOnTheLeftAndTheForeBodyOnTheRight) {
    const Drawing plan = body_plan(ship_of(wigley_parent()));
    for (const auto& [name, x, side] :
         {std::tuple{"Station 4", 20.0, -1.0}, std::tuple{"Station 17", 85.0, 1.0}}) {
        const std::vector<Vec2> points = points_named(plan, name, Role::design);
        ASSERT_GT(points.size(), 5U) << name;
        for (const Vec2 point : points) {
            EXPECT_NEAR(point.x, side * wigley_breadth(x, point.y), 0.005) << name;
        }
    }
}

TEST(SheerPlan, DashesOnlyTheEndThatIsEstimated) {
    // Parabolic waterlines that end between stations, at x = 2 and x = 98.
    OffsetTable table{{0, 3, 6}};
    for (int x = 0; x <= 100; x += 10) {
        const double y = std::max(0.0, 5 * (1 - std::pow((x - 50) / 48.0, 2)));
        table.rows.push_back({1.0 * x, {0.5 * y, 0.9 * y, y}});
    }
    const Ship ship = ship_of({{"", 100, 4}, table, {.stern = {{2, 0}, {2, 6}}}});
    const Drawing plan = sheer_plan(ship, &ship);
    Interval heights;
    for (const Vec2 point : points_named(plan, "Estimated profile", Role::estimated)) {
        EXPECT_GE(point.x, 90);
        heights.add(point.y);
    }
    EXPECT_NEAR(heights.length(), 6, 1e-6);
    for (const Vec2 point : points_named(plan, "Profile", Role::outline)) {
        EXPECT_FALSE(point.x > 90 && point.y > 0.1 && point.y < 5.9) << point.y;
    }
    expect_tidy(on_sheet(plan));
}

TEST(BodyPlan, SectionsThatCoincideShareALabel) {
    const Drawing plan = body_plan(ship_of(box_parent()));
    EXPECT_TRUE(has_label(plan, "AP–10"));
    EXPECT_TRUE(has_label(plan, "10–FP"));
    EXPECT_TRUE(has_label(plan, "DWL"));
}

TEST(BodyPlan, LabelsTheStationsOfBothEnds) {
    const Drawing plan = body_plan(open_hull(source_file("data/merchant.csv")).design);
    for (const char* station :
         {"AP", "1", "2", "3", "4", "5", "15", "16", "17", "18", "19", "FP"}) {
        EXPECT_TRUE(std::any_of(plan.labels.begin(), plan.labels.end(), [&](const auto& label) {
            return label.role == Role::design && label.text == station;
        })) << station;
    }
}

TEST(Plans, PaintTheParentUnderTheDesign) {
    const Ship parent = ship_of(parabolic_parent(0, 0));
    const Ship design = ship_of(parabolic_parent(10, 10));
    for (const auto view : {body_plan, half_breadth_plan, sheer_plan}) {
        std::vector<Role> roles;
        for (const Drawing::Line& line : view(design, &parent).lines) {
            if (line.role == Role::parent || line.role == Role::design) {
                roles.push_back(line.role);
            }
        }
        EXPECT_TRUE(std::is_sorted(roles.begin(), roles.end()));
        EXPECT_EQ(roles.front(), Role::parent);
        EXPECT_EQ(roles.back(), Role::design);
    }
}

TEST(HalfBreadthPlan, ShowsTheDesignWaterline) {
    const std::vector<Vec2> points =
        points_named(half_breadth_plan(ship_of(wigley_parent())), "DWL", Role::waterline);
    ASSERT_GT(points.size(), 20U);
    for (const Vec2 point : points) {
        EXPECT_NEAR(point.y, wigley_breadth(point.x, 6.25), 0.005);
    }
}

TEST(SheerPlan, ButtocksKeepTheirBreadth) {
    int buttocks = 0;
    for (const Drawing::Line& line : sheer_plan(ship_of(wigley_parent())).lines) {
        if (line.layer == "BUTTOCKS") {
            ++buttocks;
            const double breadth = wigley_breadth(line.points[0].x, line.points[0].y);
            for (const Vec2 point : line.points) {
                EXPECT_NEAR(wigley_breadth(point.x, point.y), breadth, 0.005);
            }
        }
    }
    EXPECT_GE(buttocks, 3);
}

TEST(Plans, NoLabelIsClippedOrOverlapsOnTheSamples) {
    expect_tidy_views(ship_of(box_parent()));
    for (const char* file : {"data/merchant.csv", "data/exercise.csv", "data/wigley.csv"}) {
        expect_tidy_views(open_hull(source_file(file)).design);
    }
}

TEST(Plans, NoLabelIsClippedOrOverlapsOnRealHulls) {
    SKIP_WITHOUT_REAL_HULLS();
    expect_tidy_views(open_hull(real_hull("kcs_table.csv"), {230, 10.8}).design);
    expect_tidy_views(open_hull(real_hull("supply.mgf"), {.draft = 6}).design);
    expect_tidy_views(open_hull(real_hull("s175.mgf"), {.draft = 9.5}).design);
}

}  // namespace
}  // namespace hullvar::test
