// Whatever steps a designer chains together, the STL file must be one that a mesher takes.
#include <fmt/format.h>

#include "hullvar/io/files.hpp"
#include "random_steps.hpp"
#include "support/files.hpp"
#include "support/mesh_flaws.hpp"
#include "varying.hpp"

namespace hullvar::test {
namespace {

struct Chains {
    std::string hull;
    int count = 0;
};

/// Positive if the triangles face outward.
double enclosed_volume(const Mesh& mesh) {
    double volume = 0;
    for (const auto& [a, b, c] : mesh.triangles) {
        volume += dot(mesh.vertices[a], cross(mesh.vertices[b], mesh.vertices[c])) / 6;
    }
    return volume;
}

void expect_fit_for_meshing(const Ship& ship) {
    const Mesh mesh = ship.shape->mesh(0);
    const MeshFlaws flaws = flaws_of(mesh);
    SCOPED_TRACE(
        fmt::format("near {:.3f}, {:.3f}, {:.3f}", flaws.where.x, flaws.where.y, flaws.where.z));
    EXPECT_EQ(flaws.bad_edges, 0);
    EXPECT_EQ(flaws.crossings, 0);
    EXPECT_GT(flaws.shortest_edge, 5e-7 * ship.lpp());
    const double volume = ship.shape->immersion(Plane::at_z(2 * ship.depth())).volume;
    EXPECT_NEAR(enclosed_volume(mesh), volume, 2e-4 * volume);
}

class RandomChains : public testing::TestWithParam<Chains> {};

/// Each chain is up to three steps, one of which edits the bow or the stern. `--gtest_random_seed`
/// and `--gtest_repeat` give more.
TEST_P(RandomChains, GiveAClosedManifoldMesh) {
    const std::string& name = GetParam().hull;
    if (!name.starts_with("data/")) {
        SKIP_WITHOUT_REAL_HULLS();
    }
    const Ship parent =
        name.starts_with("data/") ? open_hull(source_file(name)).design : real_ship(name);
    expect_fit_for_meshing(parent);
    constexpr std::array others{Method::lackenby,       Method::one_minus_cp, Method::swing,
                                Method::weighted_swing, Method::botting,      Method::alef_collatz,
                                Method::area_curve,     Method::ends};
    Dice dice(name.size() + 100 * GTEST_FLAG_GET(random_seed));
    for (int chain = 0; chain < GetParam().count; ++chain) {
        Ship ship = parent;
        std::string story = std::to_string(chain);
        for (int place = 0; place < 3; ++place) {
            const Variation variation(ship);
            const Method method =
                place == chain % 3 ? Method::ends : others[dice.between(0, others.size())];
            // A refused step is tried again with other figures.
            for (int attempt = 0; attempt < 4 && ship.shape == variation.parent().shape;
                 ++attempt) {
                const Step step = random_request(variation, method, dice);
                const auto work = [&] { ship = variation.solve(step).ship; };
                if (message_of<Error>(work).empty()) {
                    story += fmt::format("; {}: {}", method_info(method).key, step_summary(step));
                }
            }
        }
        SCOPED_TRACE(story);
        expect_fit_for_meshing(ship);
    }
}

INSTANTIATE_TEST_SUITE_P(
    Seeded, RandomChains,
    testing::Values(Chains{"data/merchant.csv", 100}, Chains{"data/exercise.csv", 50},
                    Chains{"data/twin_skeg.csv", 50}, Chains{"data/wigley.csv", 50},
                    Chains{"data/gill_netter.hull", 50}, Chains{"kcs_table.csv", 100},
                    Chains{"s175.mgf", 50}, Chains{"supply.mgf", 50}),
    [](const testing::TestParamInfo<Chains>& chains) {
        return std::filesystem::path(chains.param.hull).stem().string();
    });

}  // namespace
}  // namespace hullvar::test
