#include <QtWidgets>

#include "gui/autosave.hpp"
#include "window_test.hpp"

namespace hullvar::gui {
namespace {

class OlderProject : public WindowTest {
protected:
    void open_fixture(const std::string& name) {
        ASSERT_TRUE(window.filing().open(
            name_of(test::source_file("tests/io/fixtures/version1_" + name + ".hull"))));
    }
    const Design& design() { return document().project().design; }
    QWidget& bar() { return find<QWidget>("refit"); }

    std::vector<int> step_versions() {
        std::vector<int> versions;
        for (const Step& step : design().steps) {
            versions.push_back(step.version);
        }
        return versions;
    }
};

TEST_F(OlderProject, IsOfferedARefitThatCanBeUndone) {
    open_fixture("lackenby");
    const Design saved = design();
    const double volume = document().design_row().volume;
    EXPECT_TRUE(bar().isVisible());
    EXPECT_FALSE(document().is_modified());
    screenshot(window, "refit-offer");

    find<QPushButton>("accept_refit").click();
    EXPECT_EQ(design().parent.fit, latest_fit);
    EXPECT_EQ(step_versions(), std::vector{latest_step_version});
    EXPECT_TRUE(find<QLabel>(bar()).text().startsWith("Refitted, the volume goes from"));
    EXPECT_FALSE(action("Refit").isEnabled());
    screenshot(window, "refit-done");

    document().history().undo();
    EXPECT_EQ(design(), saved);
    EXPECT_EQ(document().design_row().volume, volume);
    EXPECT_FALSE(bar().isVisible());
    action("Refit").trigger();
    EXPECT_EQ(design().parent.fit, latest_fit);
}

TEST_F(OlderProject, MayStayAsItIs) {
    open_fixture("table");
    find<QPushButton>("close_refit").click();
    type(target("cb").field(), "0.71");
    EXPECT_FALSE(bar().isVisible());
    EXPECT_EQ(design().parent.fit, 1);
    EXPECT_EQ(step_versions(), std::vector{latest_step_version});
}

TEST_F(OlderProject, IsTheOnlyKindWithAnOffer) {
    open_fixture("mesh");
    EXPECT_FALSE(bar().isVisible());
    for (const char* sample : {"merchant.csv", "gill_netter.hull"}) {
        open_sample(sample);
        EXPECT_FALSE(bar().isVisible());
        EXPECT_FALSE(action("Refit").isEnabled());
    }
}

TEST_F(OlderProject, KeepsTheFormulasOfEachStepUntilThatIsEdited) {
    open_fixture("classical");
    ASSERT_TRUE(document().edit("Reorder", [](Project& project) {
        std::swap(project.design.steps[1], project.design.steps[2]);
        project.design.steps[1].enabled = false;
    }));
    EXPECT_EQ(step_versions(), (std::vector{1, 1, 1}));
    document().set_current_step(0);
    type(target("cb").field(), "0.725");
    EXPECT_EQ(step_versions(), (std::vector{latest_step_version, 1, 1}));
    EXPECT_EQ(design().parent.fit, 1);
    document().history().undo();
    EXPECT_EQ(step_versions(), (std::vector{1, 1, 1}));
}

TEST_F(OlderProject, OpensFromItsAutosaveAsItWas) {
    open_fixture("stem");
    Autosave autosave(window, name_of(scratch.folder()));
    ASSERT_TRUE(document().edit("Add Step", [](Project& project) {
        project.design.steps.push_back({.targets = {.dlcb = 0.5}});
    }));
    autosave.flush();
    const QFileInfoList copies = QDir(name_of(scratch.folder())).entryInfoList({"*.hull"});
    ASSERT_EQ(copies.size(), 1);
    const Opened copy = open_hull(copies[0].filePath().toStdString());
    EXPECT_EQ(copy.project, document().project());
    EXPECT_EQ(copy.notes.warnings, std::vector<std::string>());
}

}  // namespace
}  // namespace hullvar::gui
