#include <future>

#include "cad/gauge.hpp"
#include "hullvar/hull/surface.hpp"
#include "hullvar/variation/variation.hpp"
#include "io/reading.hpp"
#include "support/hulls.hpp"
#include "support/meshes.hpp"

namespace hullvar::test {
namespace {

Opened design_of(const Ship& ship) {
    return {.parent = ship, .design = ship};
}

Ship varied_by(const Ship& ship, const Step& step) {
    Notes notes;
    return apply_steps(ship, {step}, notes);
}

/// Expects valid solids with the ship's volume, and IGES surfaces with their area.
CadFigures expect_solid(const Ship& ship, int solids = 1) {
    const Scratch scratch;
    save_hull(design_of(ship), {{scratch / "a.step"}, {scratch / "a.igs"}});
    const CadFigures step = measure_cad(scratch / "a.step");
    const CadFigures iges = measure_cad(scratch / "a.igs");
    const double volume = ship.shape->immersion(Plane::at_z(2 * ship.depth())).volume;
    EXPECT_TRUE(step.valid && iges.valid);
    EXPECT_EQ(step.solids, solids);
    EXPECT_NEAR(step.volume, volume, 2e-4 * volume);
    EXPECT_EQ(iges.faces, step.faces);
    EXPECT_NEAR(iges.area, step.area, 2e-4 * step.area);
    return step;
}

TEST(CadWriting, BoxHasItsClosedForms) {
    const CadFigures box = expect_solid(ship_of(box_parent()));
    EXPECT_NEAR(box.volume, 20'000, 1e-4);
    EXPECT_NEAR(box.area, 6400, 1e-4);
    EXPECT_EQ(box.faces, 8);  // Bottom and deck are halved by the centreline.
}

TEST(CadWriting, WigleyAndItsReshapedDesignAreSolids) {
    const Ship wigley = ship_of(wigley_parent());
    EXPECT_NEAR(expect_solid(wigley).volume, 25'000.0 / 9 + 2500, 0.5);
    expect_solid(varied_by(wigley, {.method = Method::alef_collatz, .targets = {.cwp = 0.68}}));
}

TEST(CadWriting, AStepInTheHullIsClosed) {
    const auto station = [](double x, double depth) {
        return Station{x, {{0, 0}, {10, 0, PointKind::knuckle}, {10, depth}}};
    };
    const Offsets offsets{{station(0, 8), station(70, 8), station(70, 10), station(100, 10)}};
    EXPECT_NEAR(expect_solid(ship_of({{"Stepped", 100, 5}, offsets})).volume, 17'200, 0.01);
}

TEST(CadWriting, EachHullOfACatamaranIsASolid) {
    const auto station = [](double x, double b) {
        return Station{x, {{4 - b, 2}, {4 - 0.8 * b, 0.5}, {4, 0}, {4 + 0.8 * b, 0.5}, {4 + b, 2}}};
    };
    const Offsets offsets{{station(0, 1), station(10, 1.2), station(17, 0.6), {20, {}}}};
    expect_solid(ship_of({{"Catamaran", 20, 1}, offsets}), 2);
}

TEST(CadWriting, TheChineOfABoatIsAnEdge) {
    const Ship boat = open_hull(source_file("data/gill_netter.hull")).design;
    expect_solid(boat);
    std::vector<Vec3> chine;
    for (const double share : {0.13, 0.37, 0.61, 0.83}) {
        const double x = share * boat.lpp();
        for (const Yz corner : dynamic_cast<const Surface&>(*boat.shape).section(x).knuckles()) {
            chine.insert(chine.end(), {{x, corner.y, corner.z}, {x, -corner.y, corner.z}});
        }
    }
    ASSERT_GE(chine.size(), 8U);
    const Scratch scratch;
    save_hull(design_of(boat), {{scratch / "boat.step"}});
    EXPECT_THAT(distances_to_edges(scratch / "boat.step", chine), testing::Each(testing::Lt(1e-5)));
}

TEST(CadWriting, ALoftedHullIsSevenFacesWhateverIsDoneToIt) {
    // Bottom, side and deck on each side, and the transom.
    const Ship merchant = open_hull(source_file("data/merchant.csv")).design;
    EXPECT_EQ(expect_solid(merchant).faces, 7);
    for (const Step& step : {Step{.targets = {.cb = 0.72, .dlcb = 1, .dlp_fore = 6}},
                             Step{.method = Method::botting, .targets = {.cm = 0.98}},
                             Step{.method = Method::ends, .ends = {.stem = {{8, 1}}}}}) {
        EXPECT_EQ(expect_solid(varied_by(merchant, step)).faces, 7) << step_summary(step);
    }
}

TEST(CadWriting, ARakedTransomIsClosed) {
    // The transom rakes from x = 2 on the keel to −1 on deck.
    OffsetTable table{{0, 1, 2, 4, 6}};
    for (int x = 5; x <= 100; x += 5) {
        OffsetTable::Row& row = table.rows.emplace_back(OffsetTable::Row{1.0 * x});
        for (const double z : table.waterlines) {
            row.half_breadths.emplace_back((4 + std::sqrt(z)) * (1 - std::pow(x / 100.0, 4)));
        }
    }
    const Ship ship = ship_of({{"Raked", 100, 4}, table, {.stern = {{2, 0}, {-1, 6}}}});
    EXPECT_NEAR(ship.shape->bounds().x.low, -1, 1e-6);
    EXPECT_EQ(expect_solid(ship).faces, 8);
}

TEST(CadWriting, TwinSkegsMakeOneSolid) {
    expect_solid(open_hull(source_file("data/twin_skeg.csv")).design);
}

TEST(CadWriting, KcsAndItsDesignAreSolids) {
    SKIP_WITHOUT_REAL_HULLS();
    const Ship kcs = open_hull(real_hull("kcs_table.csv"), {.lpp = 230, .draft = 10.8}).design;
    expect_solid(kcs);
    expect_solid(varied_by(kcs, {.targets = {.cb = 0.67, .dlcb = 1, .dlp_fore = 3, .dlp_aft = 3}}));
}

TEST(CadWriting, SupplyAndItsDesignAreSolids) {
    SKIP_WITHOUT_REAL_HULLS();
    const Ship supply = open_hull(real_hull("supply.mgf"), {.draft = 6}).design;
    expect_solid(supply);
    expect_solid(varied_by(supply, {.targets = {.cb = 0.68, .dlcb = 0.5}}));
}

TEST(CadWriting, AMeshIsSkinnedWithItsDeviationReported) {
    const Scratch scratch;
    const Opened hull = design_of(ship_of(mesh_parent(wigley_mesh(80, 24), 6.25)));
    EXPECT_THAT(
        save_hull(hull, {{scratch / "a.step"}}).warnings,
        Contains(testing::ContainsRegex("deviation .* mm on average and [0-9.]+ mm at most")));
    const CadFigures step = measure_cad(scratch / "a.step");
    EXPECT_TRUE(step.valid);
    EXPECT_EQ(step.solids, 1);
    EXPECT_NEAR(step.volume, 25'000.0 / 9 + 2500, 5);
}

TEST(CadWriting, ThreadsGetTheSameBytesAndPrintNothing) {
    const Opened hull = design_of(ship_of(box_parent()));
    const auto bytes = [&] {
        Notes notes;
        const std::vector<FileContent> files = hull_files(hull, {{"a.step"}, {"a.igs"}}, notes);
        return files[0].bytes + files[1].bytes;
    };
    testing::internal::CaptureStdout();
    auto other = std::async(std::launch::async, bytes);
    const std::string own = bytes();
    const bool same = own == other.get();
    EXPECT_EQ(testing::internal::GetCapturedStdout(), "");
    EXPECT_TRUE(same);
}

}  // namespace
}  // namespace hullvar::test
