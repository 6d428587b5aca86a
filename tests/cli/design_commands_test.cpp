#include <gmock/gmock.h>

#include <cmath>

#include "cli/run_command.hpp"
#include "support/files.hpp"

namespace hullvar::test {
namespace {

using testing::HasSubstr;
using Words = std::vector<std::string>;

/// Runs commands in a scratch folder: "@name" is a file in it.
class DesignCommands : public testing::Test {
protected:
    Words words(const std::string& line) const {
        Words list;
        std::istringstream stream(line);
        for (std::string word; stream >> word;) {
            list.push_back(word.starts_with('@')       ? (scratch_ / word.substr(1)).string()
                           : word.starts_with("data/") ? source_file(word).string()
                           : word.starts_with("real/") ? real_hull(word.substr(5)).string()
                                                       : word);
        }
        return list;
    }
    nlohmann::json json(const std::string& line) const { return run_json(words(line)); }
    Answer answer(const std::string& line) const { return run_command(words(line)); }
    nlohmann::json row(const std::string& file) const {
        return json("hydrostatics " + file)["hydrostatics"][0];
    }
    const Scratch& scratch() const { return scratch_; }

    void expect_refused(const std::string& line, const std::string& cause, int status = 2) const {
        const Answer refused = answer(line);
        EXPECT_EQ(refused.status, status) << line;
        EXPECT_THAT(refused.err, HasSubstr(cause)) << line;
    }

    /// Cb +0.015 and LCB +1 m, reopened. With `reshapes` Cwp +0.01 and Cm −0.005 too, and exported.
    void expect_exact(const std::string& hull, const std::string& method, bool reshapes) const {
        SCOPED_TRACE(hull + " " + method);
        const nlohmann::json parent = row(hull);
        nlohmann::json wanted{{"cb", parent["cb"].get<double>() + 0.015}};
        if (reshapes) {
            wanted["cwp"] = parent["cwp"].get<double>() + 0.01;
            wanted["cm"] = parent["cm"].get<double>() - 0.005;
        }
        std::string line = "vary " + hull + " --dlcb 1 -o @a.hull --method " + method;
        for (const auto& target : wanted.items()) {
            line += " --" + target.key() + ' ' + target.value().dump();
        }
        json(line + (reshapes ? " -o @a.stl" : ""));
        wanted["lcb"] = parent["lcb"].get<double>() + 1;
        const nlohmann::json design = row("@a.hull");
        for (const auto& target : wanted.items()) {
            EXPECT_NEAR(design[target.key()], target.value(), 1e-6) << target.key();
        }
        if (!reshapes) {
            return;
        }
        const auto gauge = nlohmann::json::parse(
            measure_stl(scratch_ / "a.stl", "--draft " + design["draft"].dump()));
        EXPECT_EQ(gauge["open_edges"], 0);
        for (const char* key : {"volume", "lcb", "kb", "waterplane_area"}) {
            EXPECT_NEAR(gauge[key].get<double>() / design[key].get<double>(), 1, 5e-4) << key;
        }
    }

private:
    Scratch scratch_;
};

TEST_F(DesignCommands, EachMethodIsExactOnKcsReopenedAndExported) {
    SKIP_WITHOUT_REAL_HULLS();
    const std::string hull = "real/kcs_table.csv --lpp 230 --draft 10.8";
    expect_exact(hull, "weighted-swing", false);
    expect_exact(hull, "botting", true);
    expect_exact(hull, "alef-collatz", true);
}

TEST_F(DesignCommands, EachMethodIsExactOnS175AndAMesh) {
    SKIP_WITHOUT_REAL_HULLS();
    for (const char* hull :
         {"real/s175.mgf --draft 9.5", "real/dtmb5415.stl --lpp 142 --draft 6.15"}) {
        expect_exact(hull, "weighted-swing", false);
        expect_exact(hull, "botting", true);
        expect_exact(hull, "alef-collatz", true);
    }
}

TEST_F(DesignCommands, StepsAreListedEditedSwitchedOffAndRemoved) {
    json("vary data/wigley.csv --to-lpp 120 -o @a.hull");
    json("vary @a.hull --cb 0.46 --dlcb -1 -o @a.hull");
    EXPECT_THAT(answer("steps @a.hull").out, HasSubstr("2 Lackenby: Cb 0.46, δLCB 1 m aft"));

    json("vary @a.hull --edit 1 --to-lpp 110 -o @a.hull");
    EXPECT_NEAR(row("@a.hull")["lcb"], 54, 1e-6);
    json("vary @a.hull --edit 2 --displacement 3280 --unset dlcb -o @a.hull");
    EXPECT_NEAR(row("@a.hull")["lcb"], 55, 1e-6);
    EXPECT_EQ(json("steps @a.hull --off 2 -o @a.hull")["steps"][1]["enabled"], false);
    EXPECT_NEAR(row("@a.hull")["cb"], row("data/wigley.csv")["cb"], 1e-9);
    EXPECT_EQ(json("steps @a.hull --on 2 --remove 1 -o @a.hull")["steps"].size(), 1U);
    EXPECT_NEAR(row("@a.hull")["cb"], 3200.0 / 6250, 1e-6);

    expect_refused("steps @a.hull --remove 2", "has 1 step.");
    expect_refused("vary @a.hull --edit 1 --unset kb", "has no \"kb\"");
    expect_refused("vary @a.hull --edit 1 --cb 0.45 --cp 0.7", "only one");
    expect_refused("vary @a.hull --edit 1 --cb 0.45 --draft 5", "its own Lpp and draft");
}

TEST_F(DesignCommands, ATargetCurveIsReadInStationsOrMetres) {
    // 1 − |ξ|³ has the area 3/4, and the Wigley hull's Cm is 2/3.
    for (const double spacing : {1.0, 0.5, 5.0}) {
        std::string table = spacing == 5 ? "x,area\n" : "station,area\n";
        for (int i = 0; i <= 20; ++i) {
            table += std::to_string(i * spacing) + ',' +
                     std::to_string(40 * (1 - std::pow(std::abs(i / 10.0 - 1), 3))) + '\n';
        }
        scratch().write("curve.csv", table);
        EXPECT_NEAR(json("vary data/wigley.csv --curve @curve.csv -o @a.hull")["design"]["cb"], 0.5,
                    2e-4);
    }
    EXPECT_NEAR(json("vary data/wigley.csv --curve @a.hull")["design"]["cb"], 0.5, 2e-4);
    scratch().write("curve.csv", "30,1\n40,2\n50,3\n60,2\n70,1\n");
    expect_refused("vary data/wigley.csv --curve @curve.csv", "not from AP to FP");
}

TEST_F(DesignCommands, AnEstimatedProfileIsPrintedCorrectedAndGivenBack) {
    scratch().write("a.csv",
                    "# lpp: 100\n# draft: 4\nx (m),0,3,6\n0,-,-,-\n10,0.8,1.4,1.5\n30,2,3.7,4.1\n"
                    "50,2.5,4.5,5\n70,2,3.7,4.1\n90,0.8,1.4,1.5\n100,-,-,-\n");
    const nlohmann::json estimate = json("profile @a.csv")["stem_profile"];
    EXPECT_EQ(estimate["estimated"], true);
    const std::string text = answer("profile @a.csv").out;
    const std::size_t start = text.find("--stem-profile=");
    const nlohmann::json given =
        json("profile @a.csv " + text.substr(start, text.find('\n', start) - start));
    EXPECT_EQ(given["stem_profile"]["estimated"], false);
    EXPECT_EQ(given["stern_profile"]["estimated"], true);
    EXPECT_NEAR(given["stem_profile"]["points"][0][0], estimate["points"][0][0], 1e-3);

    // On a project, the steps are solved again for the new parent.
    json("vary @a.csv --cb 0.66 -o @a.hull");
    const std::string ends = " --stem-profile 99,6/95,0 --stern-profile 3,0;1,6";
    json("convert @a.hull -o @b.hull" + ends);
    EXPECT_NEAR(row("@b.hull")["cb"], 0.66, 1e-6);
    EXPECT_EQ(json("profile @b.hull")["stem_profile"]["points"].back(), nlohmann::json({99, 6}));

    expect_refused("profile @a.csv --stem-profile 95,0", "two or more points");
    expect_refused("profile @a.csv --stem-profile 95,0,99,6", "X,Z/X,Z");
    expect_refused("profile @a.csv --stem-profile -5,0/-1,6", "that end of the hull");
    expect_refused("profile @a.csv --stem-profile 95,0/99,6/97,3", "in order");
    json("convert @a.csv -o @a.stl");
    expect_refused("profile @a.stl --lpp 100 --draft 4" + ends, "has its own ends");
    expect_refused("profile " + source_file("tests/io/fixtures/version1.hull").string() + ends,
                   "--refit");
}

TEST_F(DesignCommands, EditsAndThePropellerSurviveReopening) {
    json("profile data/merchant.csv --suggest --min-tip 25 -o @a.hull");
    const nlohmann::json before = json("profile @a.hull");
    const double length = before["bulb"]["length"].get<double>() + 1;
    json("vary @a.hull --hold --stem 16,1 -o @a.hull --bulb-length " + std::to_string(length));
    json("vary @a.hull --curve-point 40,0.77 --hold -o @a.hull");
    const nlohmann::json last = json("vary @a.hull --method fairing --protect 0:20 -o @a.hull");
    EXPECT_EQ(last["design"], row("@a.hull"));
    EXPECT_NEAR(last["design"]["lcb"], row("data/merchant.csv")["lcb"], 1e-5);
    EXPECT_EQ(last["clearances"].size(), 4U);
    const nlohmann::json after = json("profile @a.hull");
    EXPECT_NEAR(after["bulb"]["length"], length, 0.02);
    EXPECT_EQ(after["aperture"], before["aperture"]);
    EXPECT_EQ(after["aperture"]["limits"]["tip"], 25);

    expect_refused("profile data/merchant.csv --propeller-x 4", "--shaft-height and --propeller-d");
    expect_refused("vary data/merchant.csv --stem 16", "--stem needs Z,DX[,DZ]");
    expect_refused("vary data/merchant.csv --protect 0:20 --cb 0.71", "weighted-swing");
    expect_refused("vary data/merchant.csv --bulb-length 60", "reachable range", 3);
}

TEST_F(DesignCommands, ASweepGivesOneTableAndAFileForEachVariantThatHasAHull) {
    const nlohmann::json result = json(
        "sweep data/wigley.csv --cb 0.44:0.84:0.2 --dlcb -1:2:1 --speed 15 -o @t.csv -o @v.hull "
        "-o @lines{n}.svg");
    const nlohmann::json& variants = result["variants"];
    ASSERT_EQ(variants.size(), 12U);
    EXPECT_EQ(variants[3]["targets"], (nlohmann::json{{"cb", 0.44}, {"dlcb", 2}}));
    EXPECT_NEAR(variants[3]["design"]["lcb"], 52, 1e-6);
    EXPECT_EQ(variants[3]["design"], row("@v-04.hull"));
    EXPECT_EQ(variants[3]["resistance"]["total"],
              json("resistance @v-04.hull --speeds 15")["resistance"][0]["total"]);
    EXPECT_TRUE(std::filesystem::exists(scratch() / "lines04.svg"));
    EXPECT_THAT(variants[11]["error"].get<std::string>(), HasSubstr("reachable range"));
    EXPECT_FALSE(std::filesystem::exists(scratch() / "v-12.hull"));
    const std::string table = read_text(scratch() / "t.csv");
    EXPECT_EQ(std::ranges::count(table, '\n'), 13);
    EXPECT_THAT(table, HasSubstr("Resistance at 15 kn (kN)"));
}

TEST_F(DesignCommands, ASweepIsTheSameOnAnyNumberOfThreadsAndShards) {
    const std::string line =
        "sweep data/wigley.csv --method alef-collatz --cwp 0.66:0.68:0.01 --dlp 0:6:2 --json ";
    const std::string whole = answer(line + "--threads 1").out;
    EXPECT_EQ(answer(line + "--threads 8").out, whole);
    const nlohmann::json all = nlohmann::json::parse(whole)["variants"];
    EXPECT_EQ(all[6]["targets"]["dlp_fore"], 2);
    EXPECT_EQ(nlohmann::json::parse(answer(line + "--shard 2/5").out)["variants"],
              (nlohmann::json{all[1], all[6], all[11]}));
}

TEST_F(DesignCommands, ABadSweepStopsBeforeItWritesAnything) {
    const std::string start = "sweep data/wigley.csv -o @v.hull ";
    expect_refused(start, "at least one target");
    expect_refused(start + "--cb 0.45 --shard 0/4", "from 1 to N");
    expect_refused(start + "--cb 0.45 --cp 0.6:0.7:0.1", "only one");
    expect_refused(start + "--cwp 0.6:0.7:0.1", "botting");
    expect_refused(start + "--cb 0.45 -o @none/t.csv", "folder");
    expect_refused(start + "--cb 0.45 -o @none/v.stl", "folder");
    expect_refused(start + "--cb 0.45 -o @v.magic", "magic");
    EXPECT_TRUE(std::filesystem::is_empty(scratch().folder()));
}

}  // namespace
}  // namespace hullvar::test
