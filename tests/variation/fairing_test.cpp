#include <cmath>
#include <numbers>

#include "hullvar/io/files.hpp"
#include "soundness.hpp"
#include "support/files.hpp"
#include "varying.hpp"

namespace hullvar::test {
namespace {

Outcome faired(const Ship& ship, std::optional<double> limit = {}) {
    const Variation variation(ship);
    Outcome design = variation.solve({.method = Method::fairing, .limit = limit});
    EXPECT_NEAR(design.row.volume / variation.parent_row().volume, 1, 1e-7);
    EXPECT_NEAR(design.row.lcb, variation.parent_row().lcb, 1e-7 * ship.lpp());
    return design;
}

/// The KCS table with one half-breadth typed wrongly.
class SlippedKcs : public testing::Test {
protected:
    void SetUp() override {
        SKIP_WITHOUT_REAL_HULLS();
        right_ = open_hull(real_hull("kcs_table.csv"), {.lpp = 230, .draft = 10.8})
                     .project.design.parent;
    }

    Ship right() const { return ship_of(right_); }

    Ship slipped(double station, double z, double error) const {
        Parent parent = right_;
        auto& table = std::get<OffsetTable>(parent.geometry);
        const std::size_t column =
            std::ranges::find(table.waterlines, z) - table.waterlines.begin();
        for (OffsetTable::Row& row : table.rows) {
            if (std::abs(row.x - 11.5 * station) < 1e-6) {
                row.half_breadths.at(column) = row.half_breadths.at(column).value_or(0) + error;
            }
        }
        return ship_of(parent);
    }

    double error_near(const Ship& ship, double station) const {
        return distance_between(ship, right(), {11.5 * (station - 1), 11.5 * (station + 1)}, 4);
    }

private:
    Parent right_;
};

TEST_F(SlippedKcs, FairingTakesOutFourFifthsOfASlip) {
    for (const auto& [station, z, error] : std::vector<Vec3>{{15, 5, 0.3},
                                                             {4, 4, -0.3},
                                                             {17, 8, 0.3},
                                                             {3, 3, 0.3},
                                                             {10, 7, -0.3},
                                                             {13, 2, 0.3},
                                                             {18, 6, -0.3},
                                                             {6, 3, 0.3},
                                                             {16, 10, -0.3}}) {
        const Ship wrong = slipped(station, z, error);
        EXPECT_LT(error_near(faired(wrong).ship, station), 0.2 * error_near(wrong, station))
            << "station " << station << ", z " << z;
    }
}

TEST_F(SlippedKcs, NoPointMovesPastTheLimit) {
    const Ship wrong = slipped(15, 5, 0.3);
    const Outcome design = faired(wrong, 0.1);
    EXPECT_THAT(distance_between(design.ship, wrong, {161, 184}, 8),
                testing::AllOf(testing::Gt(0.05), testing::Le(0.1)));
    EXPECT_THAT(design.notes.warnings, testing::Contains(testing::HasSubstr("limit")));
}

TEST_F(SlippedKcs, ASlipIsFoundUnderEarlierSteps) {
    const Step fuller{.targets = {.cb = 0.66, .dlcb = 1}};
    const Ship wanted = Variation(right()).solve(fuller).ship;
    const Ship wrong = Variation(slipped(15, 5, 0.3)).solve(fuller).ship;
    EXPECT_LT(distance_between(faired(wrong).ship, wanted, {165, 185}, 10),
              0.2 * distance_between(wrong, wanted, {165, 185}, 10));
}

/// The Wigley hull, with an error in its half-breadth at each (row, waterline).
Ship mistyped_wigley(const std::vector<std::pair<int, int>>& cells, double error) {
    Parent parent = wigley_parent();
    for (const auto& [row, waterline] : cells) {
        auto& cell =
            std::get<OffsetTable>(parent.geometry).rows.at(row).half_breadths.at(waterline);
        cell = cell.value_or(0) + error;
    }
    return ship_of(parent);
}

double wigley_half_breadth(const OffsetCorrection& at) {
    const double below = std::max(0.0, 1 - at.z / 6.25);
    return 5 * (1 - std::pow(at.x / 50 - 1, 2)) * (1 - below * below);
}

TEST(Fairing, KeepsItsCorrectionsAndAppliesThemAsTheyStand) {
    const Variation variation(mistyped_wigley({{15, 5}}, 0.15));
    const Outcome solved = variation.solve({.method = Method::fairing});
    ASSERT_EQ(solved.step.corrections.size(), 1);
    const OffsetCorrection made = solved.step.corrections[0];
    EXPECT_EQ(made.x, 75);
    EXPECT_NEAR(made.half_breadth, wigley_half_breadth(made), 2e-3);
    EXPECT_LT(distance_between(variation.apply(solved.step).ship, solved.ship, {60, 90}), 1e-6);

    // With a limit that leaves no room to smooth waves, only the corrections act.
    Step other = solved.step;
    other.coefficients = {0, 0};
    other.limit = 1e-6;
    other.corrections[0].half_breadth += 0.1;
    EXPECT_NEAR(half_breadth(variation.apply(other).ship, 75, made.z), made.half_breadth + 0.1,
                2e-3);
    other.corrections.clear();
    EXPECT_EQ(variation.apply(other).ship.shape, variation.parent().shape);

    other.corrections = {{74, made.z, 3}};
    EXPECT_THAT(message_of<InputError>([&] { variation.apply(other); }),
                testing::HasSubstr("does not have"));
    other.limit.reset();
    EXPECT_EQ(variation.solve(other).step.corrections, solved.step.corrections);
}

TEST(Fairing, ASecondStepFinishesAnErrorThatPassedTheLimitOfTheFirst) {
    // The first leaves 0.02 m, which is too little to be found afresh.
    const Ship wrong = mistyped_wigley({{15, 5}}, 0.2);
    for (const int version : {1, 2}) {
        std::vector<Step> steps{{.method = Method::fairing, .limit = 0.2, .version = version},
                                {.targets = {.cb = 0.45}},
                                {.method = Method::fairing}};
        const Ship design = solve_steps(wrong, steps).back().ship;
        ASSERT_EQ(steps[2].corrections.size(), 1);
        const OffsetCorrection last = steps[2].corrections[0];
        EXPECT_NEAR(last.half_breadth, wigley_half_breadth(last), 2e-3);
        const Ship wanted = Variation(ship_of(wigley_parent())).solve(steps[1]).ship;
        EXPECT_LT(distance_between(design, wanted, {60, 90}), 0.005);
        Notes notes;
        EXPECT_LT(distance_between(apply_steps(wrong, steps, notes), design, {60, 90}), 1e-6);
    }
}

TEST(Fairing, ASecondStepCorrectsWhatTheFirstProtectedAndAThirdFindsNothing) {
    std::vector<Step> steps{{.method = Method::fairing, .protect = {{20, 30}}},
                            {.method = Method::fairing},
                            {.method = Method::fairing}};
    const Ship design = solve_steps(mistyped_wigley({{5, 4}, {15, 5}}, 0.15), steps).back().ship;
    using testing::ElementsAre;
    EXPECT_THAT(steps[0].corrections, ElementsAre(testing::Field(&OffsetCorrection::x, 75)));
    EXPECT_THAT(steps[1].corrections, ElementsAre(testing::Field(&OffsetCorrection::x, 25)));
    EXPECT_THAT(steps[2].corrections, testing::IsEmpty());
    EXPECT_LT(distance_between(design, ship_of(wigley_parent()), {10, 90}), 0.01);
}

void expect_left_alone(const Ship& ship) {
    EXPECT_LT(distance_between(faired(ship).ship, ship, {0, ship.lpp()}), 1e-4 * ship.beam())
        << ship.particulars.name;
}

TEST(Fairing, AFairHullStaysAsItIs) {
    expect_left_alone(ship_of(wigley_parent()));
    expect_left_alone(ship_of(box_parent()));
    expect_left_alone(meshed(ship_of(Form{}), 0.005));
    for (const char* sample :
         {"data/merchant.csv", "data/gill_netter.hull", "data/twin_skeg.csv"}) {
        expect_left_alone(open_hull(source_file(sample)).design);
    }
}

TEST(Fairing, SoDoesKcs) {
    SKIP_WITHOUT_REAL_HULLS();
    expect_left_alone(real_ship("kcs_table.csv"));
}

TEST(Fairing, ShortWavesGoAndFlatsAndKnucklesStay) {
    // Waves 6 m long in the upright side of the fore body, whose bottom is flat and whose bilge is
    // a knuckle.
    std::vector<double> breaks;
    for (int i = 120; i < 200; ++i) {
        breaks.push_back(i / 2.0);
    }
    const Ship fair = ship_of(parabolic_parent(10, 10));
    const Ship wavy{fair.particulars, fair.shape->divided(breaks)->reshaped([](Vec3 p) {
                        const double wave = std::sin(2 * std::numbers::pi * p.x / 6) *
                                            std::exp(-std::pow((p.x - 80) / 7, 2));
                        return Yz{p.y * (1 + 0.012 * wave), p.z};
                    })};
    for (const Ship& ship : {wavy, meshed(wavy, 0.001)}) {
        const Ship design = faired(ship).ship;
        EXPECT_LT(distance_between(design, fair, {70, 90}),
                  0.3 * distance_between(ship, fair, {70, 90}));
        EXPECT_NEAR(half_breadth(design, 50, 3), 10, 1e-6);
        EXPECT_NEAR(half_breadth(design, 79, 1e-3), half_breadth(design, 79, 4), 1e-3);
        EXPECT_NEAR(design.shape->bounds().z.low, 0, 1e-9);
    }
}

}  // namespace
}  // namespace hullvar::test
