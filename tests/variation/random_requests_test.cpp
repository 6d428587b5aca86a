#include "random_steps.hpp"
#include "soundness.hpp"
#include "support/files.hpp"
#include "varying.hpp"

namespace hullvar::test {
namespace {

void expect_met(const Hydrostatics& parent, const Outcome& design) {
    const Targets& asked = design.step.targets;
    const Hydrostatics& row = design.row;
    const bool edit = !design.step.curve.empty() || design.step.ends != Ends{};
    if (edit && !design.step.hold) {
        return;
    }
    const double lpp = design.ship.lpp();
    EXPECT_NEAR(edit ? row.volume / parent.volume : row.cb, edit ? 1 : asked.cb.value_or(parent.cb),
                1e-6);
    EXPECT_NEAR(row.lcb, parent.lcb + asked.dlcb.value_or(0), 1e-6 * lpp);
    EXPECT_NEAR(row.cm, asked.cm.value_or(row.cm), 1e-6);
    EXPECT_NEAR(row.cwp, asked.cwp.value_or(row.cwp), 1e-6);
    EXPECT_NEAR(row.lcf_pct, asked.lcf_pct.value_or(row.lcf_pct), 1e-4);
    EXPECT_NEAR(row.kb, asked.kb.value_or(row.kb), 1e-6 * row.draft);
}

struct Batch {
    std::string hull;
    unsigned seed = 0;
};

Ship batch_ship(const std::string& name) {
    if (name == "merchant") {
        return merchant_sample();
    }
    return name == "form"   ? ship_of(Form{.transom = 0.4})
           : name == "mesh" ? meshed(ship_of(Form{.run = 0.5, .entrance = 0.5}), 0.02)
                            : real_ship(name);
}

class RandomRequests : public testing::TestWithParam<Batch> {};

/// Ten batches of a hundred.
TEST_P(RandomRequests, EachGivesASoundHullOrAReason) {
    if (GetParam().hull.find('.') != std::string::npos) {
        SKIP_WITHOUT_REAL_HULLS();
    }
    constexpr std::array turns{Method::botting,    Method::alef_collatz, Method::weighted_swing,
                               Method::area_curve, Method::ends,         Method::lackenby,
                               Method::botting,    Method::alef_collatz, Method::one_minus_cp,
                               Method::swing};
    const Variation variation(batch_ship(GetParam().hull));
    ASSERT_EQ(flaw_of(variation.parent()), "");
    Dice dice(GetParam().seed + GTEST_FLAG_GET(random_seed));
    int met = 0;
    for (int i = 0; i < 100; ++i) {
        const Step step = random_request(variation, turns[i % turns.size()], dice);
        const double phase = dice.between(0.05, 0.95);
        SCOPED_TRACE(std::to_string(i) + " " + std::string(method_info(step.method).key) + ": " +
                     step_summary(step));
        try {
            const Outcome design = variation.solve(step);
            expect_met(variation.parent_row(), design);
            EXPECT_EQ(flaw_of(design.ship, 16, phase), "");
            ++met;
        } catch (const NoSolution& refusal) {
            EXPECT_THAT(refusal.what(), testing::ContainsRegex("range|would|stays|at most|whole"));
        }
    }
    EXPECT_GT(met, 50);
}

INSTANTIATE_TEST_SUITE_P(Seeded, RandomRequests,
                         testing::Values(Batch{"merchant", 1}, Batch{"form", 2}, Batch{"mesh", 3},
                                         Batch{"kcs_table.csv", 4}, Batch{"kcs_table.csv", 5},
                                         Batch{"s175.mgf", 6}, Batch{"s175.mgf", 7},
                                         Batch{"supply.mgf", 8}, Batch{"dtmb5415.stl", 9},
                                         Batch{"dtmb5415.stl", 10}),
                         [](const testing::TestParamInfo<Batch>& batch) {
                             const std::string& hull = batch.param.hull;
                             return hull.substr(0, hull.find('.')) + '_' +
                                    std::to_string(batch.param.seed);
                         });

}  // namespace
}  // namespace hullvar::test
