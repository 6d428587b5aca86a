// What a project records so that it keeps its shape, and how it moves to today's methods.
#include <nlohmann/json.hpp>

#include "hullvar/io/refit.hpp"
#include "io/project/project_file.hpp"
#include "io/reading.hpp"
#include "support/hulls.hpp"

namespace hullvar::test {
namespace {

using nlohmann::json;
using testing::Not;

class ProjectVersions : public testing::Test {
protected:
    static Opened fixture(std::string_view name, const ReadOptions& options = {}) {
        return open_hull(source_file(fmt::format("tests/io/fixtures/version1{}.hull", name)),
                         options);
    }

    json saved(const Opened& hull) const {
        save_hull(hull, {{scratch_ / "saved.hull"}});
        return json::parse(read_text(scratch_ / "saved.hull"));
    }

    static Opened reopened(const json& file, const ReadOptions& options = {}) {
        return open_bytes("a.hull", file.dump(), options);
    }

    /// The box, with every kind of line. Fit 1 keeps them without using them.
    static Project box_with_lines() {
        Project project{{box_parent()}};
        project.design.parent.fit = 1;
        project.design.parent.lines = {.stem = {{99, 0}, {100, 10}},
                                       .stern = {{2, 0}, {0, 10}},
                                       .keel = {{2, 1}, {99, 0}},
                                       .deck_height = {{0, 9}, {100, 10}},
                                       .deck_breadth = {{0, 8}, {100, 7}},
                                       .flat_of_bottom = {{20, 5}, {70, 6}},
                                       .flat_of_side = {{30, 3}, {60, 4}},
                                       .buttocks = {{10, 2, 3}}};
        return project;
    }

private:
    Scratch scratch_;
};

TEST_F(ProjectVersions, KeepLinesVersionsAndCorrections) {
    Project project = box_with_lines();
    project.design.steps = {{.method = Method::fairing, .corrections = {{50, 0.1, 1.0 / 3}}},
                            {.version = 1}};
    EXPECT_EQ(io::parse_project(io::project_text(project)).project, project);
}

/// The design is 120 × 24 m at a draft of 5 m, with Cb 0.75 and alike at both ends.
TEST_F(ProjectVersions, RecordTheDesignsVolumeAndLcb) {
    const json file = saved(fixture(""));
    EXPECT_EQ(file["version"], 2);
    EXPECT_NEAR(file["design"]["volume"], 0.75 * 120 * 24 * 5, 1e-4);
    EXPECT_NEAR(file["design"]["lcb"], 60, 1e-6);
}

TEST_F(ProjectVersions, WarnIfTheDesignComesOutOtherwise) {
    const json file = saved(fixture(""));
    const auto warnings_with = [&](const char* key, double change) {
        json changed = file;
        changed["design"][key] = file["design"][key].get<double>() + change;
        return reopened(changed).notes.warnings;
    };
    EXPECT_THAT(warnings_with("volume", 1e-4), IsEmpty());
    EXPECT_THAT(warnings_with("volume", 0.1),
                Contains(AllOf(HasSubstr("volume of 10800.1 m³"), HasSubstr("with 10800 m³"))));
    EXPECT_THAT(warnings_with("lcb", 0.001), Contains(HasSubstr("LCB 60.001 m")));
}

TEST_F(ProjectVersions, DoNotWarnOfWhatTheUserAskedFor) {
    const json varied = saved(fixture(""));
    const json plain = saved(fixture("_table"));
    for (const ReadOptions& options : std::vector<ReadOptions>{
             {}, {.lpp = 118}, {.draft = 4}, {.density = 1.01}, {.refit = true}}) {
        EXPECT_THAT(reopened(varied, options).notes.warnings, IsEmpty());
    }
    for (const ReadOptions& options :
         std::vector<ReadOptions>{{.lpp = 198}, {.draft = 9}, {.scale = 2}, {.ap = 1}}) {
        EXPECT_THAT(reopened(plain, options).notes.warnings, IsEmpty());
    }
    json fuller = varied;
    fuller["steps"][1]["targets"]["cb"] = 0.72;
    fuller["steps"][1]["coefficients"] = json::array();
    EXPECT_THAT(reopened(fuller).notes.warnings, IsEmpty());
    EXPECT_NEAR(row_of(reopened(fuller)).cb, 0.72, 1e-6);

    json wider = varied;
    wider["steps"][0]["targets"]["to_beam"] = 25;
    EXPECT_THAT(reopened(wider).notes.warnings, IsEmpty());
}

TEST_F(ProjectVersions, RefuseAFitOrFormulasThatTheyDoNotKnow) {
    const json file = saved(fixture(""));
    const auto refusal_with = [&](const char* path, const json& value) {
        json changed = file;
        changed[json::json_pointer(path)] = value;
        return refusal("a.hull", changed.dump());
    };
    EXPECT_THAT(refusal_with("/parent/fit", latest_fit + 1),
                AllOf(HasSubstr("parent.fit is"), HasSubstr("newer HullVar")));
    EXPECT_THAT(refusal_with("/steps/1/version", latest_step_version + 1),
                AllOf(HasSubstr("steps[1].version is"), HasSubstr("newer HullVar")));
    EXPECT_THAT(refusal_with("/parent/fit", 1.5), HasSubstr("must be a whole number"));
    EXPECT_THAT(refusal_with("/version", 0), HasSubstr("1 or more"));
    EXPECT_THAT(refusal_with("/parent/lines/stem", json::parse("[[1, 2, 3]]")),
                HasSubstr("parent.lines.stem[0] must be [x, z]"));
    EXPECT_THAT(refusal_with("/parent/lines/mast", json::array()), HasSubstr("\"mast\""));
}

TEST_F(ProjectVersions, MoveTheLinesWithTheOffsetsAndKeepTheFit) {
    const Parent parent = open_bytes("a.hull", io::project_text(box_with_lines()),
                                     {.scale = 2, .flip_x = true, .ap = -200, .baseline = 1})
                              .project.design.parent;
    EXPECT_EQ(parent.fit, 1);
    EXPECT_EQ(parent.lines, (GivenLines{.stem = {{196, -1}, {200, 19}},
                                        .stern = {{2, -1}, {0, 19}},
                                        .keel = {{2, -1}, {196, 1}},
                                        .deck_height = {{0, 19}, {200, 17}},
                                        .deck_breadth = {{0, 14}, {200, 16}},
                                        .flat_of_bottom = {{60, 12}, {160, 10}},
                                        .flat_of_side = {{80, 7}, {140, 5}},
                                        .buttocks = {{180, 4, 5}}}));
}

/// The changed offset stands for curves that a later release would turn into other stations.
TEST_F(ProjectVersions, OpenABoatFromItsSavedStationsUnlessItsCurvesWereEdited) {
    json file = saved(fixture("_boat_stations"));
    json& deck_edge = file["parent"]["stations"][0]["points"].back()[0];
    deck_edge = deck_edge.get<double>() + 0.01;
    const auto deck_edge_of = [](const Opened& hull) {
        return std::get<Offsets>(hull.project.design.parent.geometry).stations[0].points.back().y;
    };
    const Opened kept = reopened(file);
    EXPECT_EQ(deck_edge_of(kept), deck_edge);
    EXPECT_THAT(kept.notes.warnings, Contains(HasSubstr("curves do not give its saved stations")));
    EXPECT_EQ(saved(kept)["boat"], file["boat"]);

    file["boat"]["exponents"]["bottom"] = {0.8};
    const Opened edited = reopened(file);
    EXPECT_NEAR(deck_edge_of(edited), deck_edge.get<double>() - 0.01, 1e-9);
    EXPECT_THAT(edited.notes.warnings, IsEmpty());
}

TEST_F(ProjectVersions, OfferARefitOnlyForAnEarlierFitOfOffsets) {
    EXPECT_THAT(fixture("_table").notes.assumptions, Contains(HasSubstr("--refit")));
    EXPECT_THAT(fixture("_mesh").notes.assumptions, Not(Contains(HasSubstr("--refit"))));
    const json refitted = saved(fixture("_table", {.refit = true}));
    EXPECT_THAT(reopened(refitted).notes.assumptions, Not(Contains(HasSubstr("--refit"))));
    EXPECT_THAT(reopened(refitted, {.refit = true}).notes.assumptions,
                Contains(HasSubstr("changes nothing")));
}

TEST_F(ProjectVersions, ARefitGivesWhatTheSameWorkGivesToday) {
    const Opened hull = fixture("_lackenby", {.refit = true});
    const Parent old = fixture("_lackenby").project.design.parent;
    const Outcome today =
        Variation(ship_of({old.particulars, old.geometry}))
            .solve({.targets = {.cb = 0.72, .dlcb = 1, .dlp_fore = 3, .dlp_aft = 3}});
    EXPECT_EQ(hull.project.design.parent.fit, latest_fit);
    EXPECT_EQ(hull.project.design.steps, std::vector{today.step});
    EXPECT_NEAR(row_of(hull).lcb, today.row.lcb, 1e-9);
    EXPECT_THAT(hull.notes.assumptions, Contains(HasSubstr("Refitted, the volume goes from")));
}

/// The box is refitted at its own size, from a design that stood 4 m wider.
TEST_F(ProjectVersions, ARefitSaysWhatChanged) {
    Opened hull{{{box_parent()}}};
    hull.parent = hull.design = ship_of(box_parent());
    EXPECT_THAT(refit(hull).change, HasSubstr("moved by less than 0.008 m"));
    hull.design.shape = hull.design.shape->scaled({1, 1.2, 1});
    EXPECT_THAT(refit(hull).change,
                AllOf(HasSubstr("from 12000.00 to 10000.00 m³ (-16.667 %)"),
                      HasSubstr("from 50.000 to 50.000 m"), HasSubstr("moved by up to 2.000 m")));
}

TEST_F(ProjectVersions, ARefitNamesTheStepThatHasNoAnswer) {
    json file = saved(fixture(""));
    file["steps"][1]["targets"]["cb"] = 0.3;
    EXPECT_THAT([&] { reopened(file, {.refit = true}); },
                testing::ThrowsMessage<NoSolution>(HasSubstr("Step 2: this 1 − Cp step")));
}

TEST_F(ProjectVersions, AnEarlierFitTakesProfilesOnlyWithARefit) {
    const std::string text = io::project_text(
        {{{.particulars = box_parent().particulars, .geometry = box_parent().geometry, .fit = 1}}});
    const std::vector<Vec2> stem{{100, 0}, {100, 10}};
    EXPECT_THAT(refusal("a.hull", text, {.stem_profile = stem}), HasSubstr("Add --refit"));
    EXPECT_EQ(open_bytes("a.hull", text, {.refit = true, .stem_profile = stem})
                  .project.design.parent.lines.stem,
              stem);
}

}  // namespace
}  // namespace hullvar::test
