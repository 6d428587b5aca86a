#pragma once

#include <QWidget>
#include <memory>
#include <vector>

#include "gui/document.hpp"

class QLabel;
class QPushButton;

namespace hullvar::gui {

class DrawingView;
class PointsTable;

/// Edits the stem or the stern profile that the parent's surface is fitted to.
///
/// A fit takes longer than a frame, so a drag moves only the points, and the hull follows when it
/// ends. Points that the fit refuses stay on screen, to be mended or discarded.
class ProfileEditor : public QWidget {
public:
    ProfileEditor(Document& document, bool fore);

private:
    const Parent& parent_hull() const { return document_.project().design.parent; }
    std::vector<Vec2> given() const {
        return fore_ ? parent_hull().lines.stem : parent_hull().lines.stern;
    }
    int decimals() const;
    Vec2 rounded(Vec2 point) const;
    /// Moves the point into the gap in which its waterline must end.
    Vec2 within_gap(Vec2 point) const;

    void refresh();
    void show_points();
    QString state_text() const;
    void choose(int index);
    void paint_guides(QPainter& painter, const QTransform& to_pixels) const;

    void drag(int index, Vec2 to);
    void add_point();
    void remove_point();
    /// Fits the parent to these points; with none, to the estimate.
    void refit(const QString& label, std::vector<Vec2> points,
               Document::Merge merge = Document::Merge::no);

    Document& document_;
    bool fore_;
    QString name_;
    DrawingView* view_;
    PointsTable* table_;
    QLabel* state_;
    QPushButton* add_;
    QPushButton* remove_;
    QPushButton* discard_;
    QPushButton* estimate_;

    std::weak_ptr<const Stage> fitted_for_;  ///< The parent whose profile `fitted_` is.
    std::vector<Vec2> fitted_;
    std::vector<Vec2> points_;       ///< On screen. They differ in a drag, and after a refusal.
    std::vector<Vec2> before_move_;  ///< Empty unless a point is being moved.
    bool by_keys_ = false;
};

}  // namespace hullvar::gui
