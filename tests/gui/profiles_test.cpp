#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>

#include <QtWidgets>

#include "gui/offsets/table.hpp"
#include "gui/widgets/drawing_view.hpp"
#include "support/hulls.hpp"
#include "window_test.hpp"

namespace hullvar::gui {
namespace {

class EditingProfiles : public WindowTest {
protected:
    /// Parabolic waterlines that end at x = 4 - z and x = 94 + z, on stations 10 m apart.
    static Parent raked_parent() {
        OffsetTable table{{0, 2, 4, 8}};
        for (int x = -10; x <= 110; x += 10) {
            OffsetTable::Row& row = table.rows.emplace_back(OffsetTable::Row{1.0 * x});
            for (const double z : table.waterlines) {
                const double y = 5 * (1 - std::pow((x - 49) / (45 + z), 2));
                row.half_breadths.push_back(y > 1e-9 ? std::optional(y) : std::nullopt);
            }
        }
        return {{"Raked", 100, 5}, table};
    }
    void start(const Parent& parent) {
        const Ship ship = test::ship_of(parent);
        document().load(Document::Built({{{parent}}, ship, ship}), {});
        show_tab("Profiles");
    }
    void start_with_stem() {
        Parent parent = raked_parent();
        parent.lines.stem = true_stem;
        start(parent);
    }

    QWidget& editor() { return find<QWidget>("stem_profile"); }
    DrawingView& view() { return find<DrawingView>(editor()); }
    QTableWidget& table() { return find<QTableWidget>(editor()); }
    QString state() { return find<QLabel>(editor()).text(); }
    const std::vector<Vec2>& stem() { return document().project().design.parent.lines.stem; }
    void click(const QString& text) {
        for (QPushButton* button : editor().findChildren<QPushButton*>()) {
            if (button->text() == text) {
                button->click();
            }
        }
    }
    void pull(int index, Vec2 to) {
        QTest::mousePress(&view(), Qt::LeftButton, {}, view().handles().pixel_of(index).toPoint());
        move_mouse(view(), view().to_pixels().map(QPointF(to.x, to.y)));
    }
    bool is_dashed() {
        return std::ranges::any_of(view().drawing().lines, [](const Drawing::Line& line) {
            return line.role == Role::estimated && line.points.back().x > 50;
        });
    }

    const std::vector<Vec2> true_stem{{94, 0}, {96, 2}, {98, 4}, {102, 8}};
};

TEST_F(EditingProfiles, ADragTurnsTheEstimateIntoAGivenProfile) {
    start(raked_parent());
    EXPECT_TRUE(is_dashed());
    EXPECT_TRUE(state().startsWith("Estimated"));
    const int top = static_cast<int>(view().handles().points().size()) - 1;
    pull(top, {103, 8.02});
    EXPECT_TRUE(stem().empty());  // The fit waits for the end of the drag.
    let_go(view());
    ASSERT_FALSE(stem().empty());
    EXPECT_NEAR(stem().back().x, 103, 0.05);
    EXPECT_EQ(stem().back().y, 8);
    EXPECT_NEAR(document().parent_ship().shape->bounds().x.high, stem().back().x, 1e-3);
    EXPECT_FALSE(is_dashed());
    EXPECT_EQ(document().history().count(), 1);

    click("Estimate");
    EXPECT_TRUE(stem().empty());
    EXPECT_TRUE(is_dashed());
    document().history().undo();
    EXPECT_NEAR(view().handles().points().back().x, 103, 0.05);
}

TEST_F(EditingProfiles, AHandleStaysBetweenItsStations) {
    start_with_stem();
    pull(2, {104, 4});
    EXPECT_EQ(view().handles().points()[2], (Vec2{100, 4}));
    move_mouse(view(), view().to_pixels().map(QPointF(85, 4)));
    EXPECT_EQ(view().handles().points()[2], (Vec2{90, 4}));
    QTest::keyClick(&view(), Qt::Key_Escape);
    EXPECT_EQ(view().handles().points(), true_stem);
    EXPECT_EQ(document().history().count(), 0);
}

TEST_F(EditingProfiles, PointsAreAddedRemovedAndPasted) {
    start_with_stem();
    table().setCurrentCell(2, 0);
    click("Insert");
    EXPECT_EQ(stem(), (std::vector<Vec2>{{94, 0}, {96, 2}, {98, 4}, {100, 6}, {102, 8}}));
    click("Delete");
    EXPECT_EQ(stem(), true_stem);
    QApplication::clipboard()->setText("x\tz\r\n102,5\t8\r\n94\t0\r\n");
    table().actions().constLast()->trigger();
    EXPECT_EQ(stem(), (std::vector<Vec2>{{94, 0}, {102.5, 8}}));
    table().item(0, 0)->setText("ten");
    EXPECT_TRUE(refusal().contains("no length"));
    EXPECT_EQ(table().item(0, 0)->text(), "94.000");
}

TEST_F(EditingProfiles, RefusedPointsStayToBeMended) {
    start_with_stem();
    table().item(2, 0)->setText("70");
    EXPECT_FALSE(refusal().isEmpty());
    EXPECT_EQ(stem(), true_stem);
    EXPECT_EQ(view().handles().points()[2].x, 70);
    screenshot(window, "profiles-refused");
    click("Discard");
    EXPECT_EQ(view().handles().points(), true_stem);
    table().item(2, 0)->setText("70");
    table().item(2, 0)->setText("98.5");
    EXPECT_EQ(stem()[2], (Vec2{98.5, 4}));
}

TEST_F(EditingProfiles, AnEditOfTheOffsetsKeepsTheLinesAndTheFit) {
    for (const int fit : {1, latest_fit}) {
        Parent parent = raked_parent();
        parent.lines.stem = true_stem;
        parent.fit = fit;
        start(parent);
        EXPECT_EQ(table().isEnabled(), fit == latest_fit);
        show_tab("Offsets");
        QAbstractItemModel& cells = *find<OffsetsTable>().model();
        ASSERT_TRUE(cells.setData(cells.index(7, 2), "5.01"));
        EXPECT_EQ(document().project().design.parent.lines, parent.lines);
        EXPECT_EQ(document().project().design.parent.fit, fit);
    }
}

TEST_F(EditingProfiles, ARealBulbIsEstimatedAndCorrected) {
    SKIP_WITHOUT_REAL_HULLS();
    open_kcs();
    type(target("cb").field(), "0.66");
    show_tab("Profiles");
    screenshot(window, "profiles-estimated");
    const std::vector<Vec2> points = view().handles().points();
    const auto nose = std::ranges::max_element(points, {}, &Vec2::x);
    pull(static_cast<int>(nose - points.begin()), {nose->x + 0.2, nose->y});
    screenshot(window, "profiles-drag");
    let_go(view());
    screenshot(window, "profiles-given");
    EXPECT_NEAR(document().parent_ship().shape->bounds().x.high, nose->x + 0.2, 0.05);
    EXPECT_NEAR(document().design_row().cb, 0.66, 1e-6);
}

TEST_F(EditingProfiles, LeavesTheSidePanelsTheirWidthOnALaptopsScreen) {
    start_with_stem();
    const int panels = (36 + 46) * window.fontMetrics().horizontalAdvance('0');
    EXPECT_LT(window.centralWidget()->minimumSizeHint().width() + panels, 1366);
}

}  // namespace
}  // namespace hullvar::gui
