#pragma once

#include <QTableWidget>
#include <vector>

#include "hullvar/geometry/vec.hpp"

namespace hullvar::gui {

/// The x and z of a profile's points, from the keel up, to type over or to paste into.
class PointsTable : public QTableWidget {
    Q_OBJECT

public:
    PointsTable();

    void show_points(std::vector<Vec2> points, int decimals);

signals:
    /// The points as the user has made them. The table keeps its own until `show_points`.
    void typed(const std::vector<hullvar::Vec2>& points);
    void refused(const QString& reason);

private:
    void take_cell(int row, int column);
    /// Two columns from the clipboard take the place of all the points.
    void paste();

    std::vector<Vec2> points_;
    int decimals_ = 3;
    bool filling_ = false;
};

}  // namespace hullvar::gui
