#include "gui/profiles/points_table.hpp"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <algorithm>
#include <cmath>
#include <utility>

#include "gui/text.hpp"
#include "gui/widgets/figure_table.hpp"
#include "gui/widgets/number_field.hpp"

namespace hullvar::gui {
namespace {

std::optional<double> profile_coordinate(const QString& text) {
    const std::optional<double> number = typed_number(text);
    return number && std::abs(*number) < 1e4 ? number : std::nullopt;
}

}  // namespace

PointsTable::PointsTable() : QTableWidget(0, 2) {
    setHorizontalHeaderLabels({"x from the AP (m)", "z above the baseline (m)"});
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    setSelectionMode(ContiguousSelection);
    setTabKeyNavigation(false);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction("&Copy", QKeySequence::Copy, this, [this] {
        QApplication::clipboard()->setText(selection_text(*this));
    })->setShortcutContext(Qt::WidgetShortcut);
    addAction("&Paste as the Whole Profile", QKeySequence::Paste, this, [this] {
        paste();
    })->setShortcutContext(Qt::WidgetShortcut);
    connect(this, &QTableWidget::cellChanged, this, &PointsTable::take_cell);
}

void PointsTable::show_points(std::vector<Vec2> points, int decimals) {
    const QScopedValueRollback guard(filling_, true);
    points_ = std::move(points);
    decimals_ = decimals;
    setRowCount(static_cast<int>(points_.size()));
    for (int row = 0; row < rowCount(); ++row) {
        for (const int column : {0, 1}) {
            if (item(row, column) == nullptr) {
                setItem(row, column, new QTableWidgetItem);
                item(row, column)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            }
            item(row, column)
                ->setText(number_text(column == 0 ? points_[row].x : points_[row].y, decimals));
        }
    }
}

void PointsTable::take_cell(int row, int column) {
    if (filling_) {
        return;
    }
    const QString text = item(row, column)->text();
    show_points(points_, decimals_);
    const std::optional<double> value = profile_coordinate(text);
    if (!value) {
        emit refused("“" + text + "” is no length. Type it in metres.");
        return;
    }
    std::vector<Vec2> points = points_;
    (column == 0 ? points[row].x : points[row].y) = *value;
    std::ranges::stable_sort(points, {}, &Vec2::y);
    emit typed(points);
}

void PointsTable::paste() {
    std::vector<Vec2> points;
    const QStringList lines =
        QApplication::clipboard()->text().split(QRegularExpression("[\r\n]+"), Qt::SkipEmptyParts);
    for (const QString& line : lines) {
        // A comma parts the values only where nothing else does; it may be a decimal mark.
        QStringList cells = line.split(QRegularExpression(",?[\\s;]+"), Qt::SkipEmptyParts);
        cells = cells.size() == 1 ? line.split(',') : cells;
        const std::optional<double> x = profile_coordinate(cells.value(0));
        const std::optional<double> z = profile_coordinate(cells.value(1));
        if (x && z && cells.size() == 2) {
            points.push_back({*x, *z});
        } else if (!points.empty() || x) {  // A title and a heading may come first.
            points.clear();
            break;
        }
    }
    if (points.size() < 2) {
        emit refused("Copy two or more rows of x and z, in metres, to paste here.");
    } else {
        emit typed(points);
    }
}

}  // namespace hullvar::gui
