#include "gui/profiles/profile_editor.hpp"

#include <QPainter>
#include <QPushButton>
#include <QVBoxLayout>
#include <algorithm>
#include <cmath>
#include <utility>

#include "gui/offsets/table.hpp"
#include "gui/profiles/end_view.hpp"
#include "gui/profiles/points_table.hpp"
#include "gui/steps/step_editor.hpp"
#include "gui/text.hpp"
#include "gui/theme.hpp"
#include "gui/widgets/drawing_view.hpp"
#include "gui/widgets/labels.hpp"
#include "gui/widgets/splitter.hpp"
#include "hullvar/hull/fitted_profiles.hpp"
#include "io/profiles.hpp"

namespace hullvar::gui {

ProfileEditor::ProfileEditor(Document& document, bool fore)
    : document_(document),
      fore_(fore),
      name_(fore ? "Stem" : "Stern"),
      view_(new DrawingView("x", "z")),
      table_(new PointsTable),
      state_(faint_label({})),
      add_(command_button("Insert", "Add a point above the chosen one.", [this] { add_point(); })),
      remove_(command_button("Delete", "Remove the chosen point.", [this] { remove_point(); })),
      discard_(command_button("Discard", "Go back to the points that the hull is fitted to.",
                              [this] {
                                  points_ = fitted_;
                                  show_points();
                              })),
      estimate_(command_button("Estimate",
                               "Forget this profile, and follow the waterlines' trends.",
                               [this] { refit("Estimate the " + name_ + " Profile", {}); })) {
    setObjectName(name_.toLower() + "_profile");
    table_->setAccessibleName("Points of the " + name_.toLower() + " profile");
    view_->set_overlay([this](QPainter& painter, const QTransform& to_pixels) {
        paint_guides(painter, to_pixels);
    });
    QHBoxLayout* buttons = control_strip();
    for (QPushButton* button : {add_, remove_, estimate_, discard_}) {
        buttons->addWidget(button);
    }
    buttons->addStretch();
    QHBoxLayout* words = control_strip();
    words->addWidget(state_);
    // The picture must keep still while the words change.
    state_->setFixedHeight(2 * state_->fontMetrics().lineSpacing() + 2);
    state_->setAlignment(Qt::AlignTop);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addLayout(buttons);
    column->addLayout(words);
    column->addWidget(split(Qt::Vertical, {{view_, 5}, {table_, 2}}), 1);

    const Handles* handles = &view_->handles();
    connect(handles, &Handles::picked, this, &ProfileEditor::choose);
    connect(handles, &Handles::moved, this, &ProfileEditor::drag);
    connect(handles, &Handles::released, this, [this] {
        const std::vector<Vec2> before = std::exchange(before_move_, {});
        if (!before.empty() && before != points_) {
            refit((by_keys_ ? "Nudge the " : "Move the ") + name_ + " Profile", points_,
                  by_keys_ ? Document::Merge::with_same_label : Document::Merge::no);
        }
    });
    connect(handles, &Handles::cancelled, this, [this] {
        if (!before_move_.empty()) {
            points_ = std::exchange(before_move_, {});
            show_points();
        }
    });
    connect(table_, &QTableWidget::currentCellChanged, this, &ProfileEditor::choose);
    connect(table_, &PointsTable::typed, this, [this](const std::vector<Vec2>& points) {
        refit("Type the " + name_ + " Profile", points);
    });
    connect(table_, &PointsTable::refused, &document, &Document::refused);
    connect(&document, &Document::loaded, this, [this] {
        view_->handles().select(-1);
        view_->set_drawing({});
        view_->fit();
    });
    follow(document, this, [this] { refresh(); });
}

int ProfileEditor::decimals() const {
    return parent_hull().particulars.lpp < 30 ? 4 : 3;
}

Vec2 ProfileEditor::rounded(Vec2 point) const {
    const double steps = std::pow(10.0, decimals());
    return {std::round(point.x * steps) / steps, std::round(point.y * steps) / steps};
}

Vec2 ProfileEditor::within_gap(Vec2 point) const {
    const Interval gap = allowed_ends(parent_hull(), point.y, fore_);
    return {std::clamp(point.x, gap.low, gap.high), point.y};
}

void ProfileEditor::refresh() {
    // A step changes only the design, which this view does not show.
    if (fitted_for_.lock() == document_.stages().front()) {
        return;
    }
    fitted_for_ = document_.stages().front();
    const Parent& parent = parent_hull();
    const bool is_mesh = std::holds_alternative<Mesh>(parent.geometry);
    fitted_ = is_mesh || parent.fit < latest_fit ? std::vector<Vec2>() : given();
    if (fitted_.empty()) {
        const FittedProfiles profiles = fitted_profiles(parent);
        fitted_ = (fore_ ? profiles.stem : profiles.stern).points;
    }
    points_ = fitted_;
    before_move_.clear();
    Drawing drawing =
        is_mesh ? Drawing() : end_view(parent, document_.parent_ship(), points_, fore_);
    drawing.title = name_.toStdString() + " profile of the parent, m";
    view_->set_drawing(std::move(drawing));
    show_points();
}

void ProfileEditor::show_points() {
    view_->handles().set_points(points_);
    table_->show_points(points_, decimals());
    table_->setEnabled(!points_.empty());
    add_->setEnabled(!points_.empty());
    remove_->setEnabled(points_.size() > 2 && view_->handles().selected() >= 0);
    estimate_->setEnabled(!points_.empty() && !given().empty());
    if (before_move_.empty()) {
        discard_->setVisible(points_ != fitted_);
        state_->setText(state_text());
    }
}

QString ProfileEditor::state_text() const {
    if (std::holds_alternative<Mesh>(parent_hull().geometry)) {
        return "This parent is a mesh, which has its own ends.";
    }
    if (parent_hull().fit < latest_fit) {
        return "This project keeps an earlier fit, which takes no profile. Refit it first.";
    }
    if (points_.empty()) {
        return "This parent ends on its stations. Move them in the Offsets tab.";
    }
    if (points_ != fitted_) {
        return "The hull cannot be fitted to these points. Move them again, or discard them.";
    }
    return given().empty()
               ? "Estimated from the waterlines. Drag a point into place, or type it below."
               : "Given, and the hull is fitted to it. Drag a point, or type it below.";
}

void ProfileEditor::choose(int index) {
    view_->handles().select(index);
    if (table_->currentRow() != index) {
        table_->setCurrentCell(index, 0);
    }
    remove_->setEnabled(points_.size() > 2 && index >= 0);
}

void ProfileEditor::paint_guides(QPainter& painter, const QTransform& to_pixels) const {
    const auto pixel = [&](Vec2 point) { return to_pixels.map(QPointF(point.x, point.y)); };
    painter.setRenderHint(QPainter::Antialiasing);
    if (const int index = view_->handles().selected(); index >= 0 && index < std::ssize(points_)) {
        const double z = points_[index].y;
        const Interval gap = allowed_ends(parent_hull(), z, fore_);
        const QRectF seen = to_pixels.inverted().mapRect(QRectF(view_->rect()));
        QColor band = colours().good;
        band.setAlpha(70);
        painter.setPen(QPen(band, 7, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(pixel({std::clamp(gap.low, seen.left(), seen.right()), z}),
                         pixel({std::clamp(gap.high, seen.left(), seen.right()), z}));
    }
    if (points_ != fitted_) {
        QPolygonF line;
        for (const Vec2 point : points_) {
            line.append(pixel(point));
        }
        painter.setPen(QPen(before_move_.empty() ? colours().bad : colours().parent, 1.5));
        painter.drawPolyline(line);
    }
}

void ProfileEditor::drag(int index, Vec2 to) {
    if (before_move_.empty()) {
        before_move_ = points_;
    }
    by_keys_ = !view_->handles().is_dragging();
    // A hand cannot drag quite level, so a point keeps its height within a few pixels.
    const double z = before_move_[index].y;
    const bool level = std::abs((to.y - z) * view_->to_pixels().m22()) < (by_keys_ ? 0.5 : 6);
    to = rounded(to);
    to.y = level ? z : to.y;
    if (index > 0) {
        to.y = std::max(to.y, points_[index - 1].y);
    }
    if (index + 1 < std::ssize(points_)) {
        to.y = std::min(to.y, points_[index + 1].y);
    }
    points_[index] = within_gap(to);
    show_points();
}

void ProfileEditor::add_point() {
    std::vector<Vec2> points = points_;
    int below = std::min(view_->handles().selected(), static_cast<int>(points.size()) - 2);
    if (below < 0) {  // With none chosen, the longest stretch gets it.
        below = 0;
        for (int i = 1; i + 1 < std::ssize(points); ++i) {
            if (norm(points[i + 1] - points[i]) > norm(points[below + 1] - points[below])) {
                below = i;
            }
        }
    }
    points.insert(points.begin() + below + 1,
                  within_gap(rounded(mix(points[below], points[below + 1], 0.5))));
    refit("Add a Point to the " + name_ + " Profile", std::move(points));
    choose(below + 1);
}

void ProfileEditor::remove_point() {
    std::vector<Vec2> points = points_;
    const int index = view_->handles().selected();
    if (index >= 0 && points.size() > 2) {
        points.erase(points.begin() + index);
        refit("Remove a Point of the " + name_ + " Profile", std::move(points));
    }
}

void ProfileEditor::refit(const QString& label, std::vector<Vec2> points, Document::Merge merge) {
    const auto change = [&](Parent& parent) {
        if (!io::put_profile(parent.lines, points, fore_)) {
            throw InputError("The points must follow each other along the profile.");
        }
    };
    if (document_.edit(label, offsets_edit(change), merge)) {
        fitted_for_.reset();
        refresh();
    } else if (!points.empty()) {
        points_ = std::move(points);
        std::ranges::stable_sort(points_, {}, &Vec2::y);
        show_points();
    }
}

}  // namespace hullvar::gui
